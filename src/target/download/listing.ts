import { join } from 'node:path';
import { unableError, type XrError } from '../../base/errors.ts';
import { isReservedOnWindows } from '../../base/system/windows.ts';
import { digest } from '../../base/text/digest.ts';
import { CHECK_THE_ADDRESS, explainReply, isWebPage } from '../../exercism/api/api-errors.ts';
import type { ApiClient } from '../../exercism/api/client.ts';
import { MAX_FILES, tooLarge } from '../../exercism/api/limits.ts';
import { asObject, isSlug, parseObject, stringOrNothing } from '../../workspace/solution.ts';
import { ownSolutionDir, studentsDir } from '../../workspace/solutions.ts';

/** What the API says about a solution, checked. */
export interface SolutionListing {
  id: string;
  track: string;
  exercise: string;
  handle: string;
  isOwn: boolean;
  url: string;
  submittedAt?: string;
  filesUrl: string;
  /** As submitted, and not yet fit to be paths. */
  names: string[];
}

export async function fetchListing(client: ApiClient, id: string): Promise<SolutionListing> {
  const reply = await client.get(client.endpoint(`solutions/${id}`));
  if (reply.status !== 200 || isWebPage(reply)) throw explainReply(reply, 'the solution');
  const solution = asObject(parseObject(reply.body.toString()).solution);
  const { files } = solution;
  if (!Array.isArray(files) || !files.every((name) => typeof name === 'string')) throw malformed('list of files');
  if (files.length > MAX_FILES) throw tooLarge(`This solution, with ${files.length} files,`, `${MAX_FILES} files`);
  return {
    id,
    ...identityOf(solution),
    url: stringOrNothing(solution.url) ?? '',
    submittedAt: stringOrNothing(asObject(solution.submission ?? solution.iteration).submitted_at),
    // The reply names another host for the files, which Cloudflare may guard and `xr doctor` does not try.
    filesUrl: client.endpoint(`solutions/${id}/files/`).href,
    names: files,
  };
}

function identityOf(
  solution: Record<string, unknown>,
): Pick<SolutionListing, 'track' | 'exercise' | 'handle' | 'isOwn'> {
  const { id: exercise, track: trackFacts } = asObject(solution.exercise);
  const track = asObject(trackFacts).id;
  const { handle, is_requester } = asObject(solution.user);
  // The mentor's own solutions lie beside users/, so a track of that name would mix them with the students'.
  if (!isSlug(track) || track.toLowerCase() === 'users') throw malformed('track name');
  if (!isSlug(exercise)) throw malformed('exercise name');
  if (typeof handle !== 'string' || !handle) throw malformed('handle');
  return { track, exercise, handle, isOwn: is_requester === true };
}

function malformed(part: string): XrError {
  return unableError('unexpected_reply', `The reply about the solution has no valid ${part}. ${CHECK_THE_ADDRESS}`);
}

/** Where the official client would put it. */
export function folderFor({ track, exercise, handle, isOwn }: SolutionListing): string {
  return isOwn ? ownSolutionDir(track, exercise) : join(studentsDir(), handleAsFolder(handle), track, exercise);
}

/** One harmless path segment. A changed handle gets a suffix, so that it cannot land on another student's. */
export function handleAsFolder(handle: string): string {
  const safe = handle.slice(0, 100).replace(/[^\p{L}\p{N}_.-]|^\.|\.$/gu, '_');
  if (process.platform === 'win32' && isReservedOnWindows(safe)) return `_${safe}-${digest(handle).slice(0, 8)}`;
  return safe === handle ? handle : `${safe.slice(0, 50)}-${digest(handle).slice(0, 8)}`;
}

/** `.exercism/metadata.json` as the official client writes it, so that its own commands work in the folder. */
export function metadataFor({ track, exercise, id, url, handle, isOwn }: SolutionListing): string {
  return JSON.stringify({ track, exercise, id, url, handle, is_requester: isOwn, auto_approve: false });
}
