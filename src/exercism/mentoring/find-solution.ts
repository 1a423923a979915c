import { join } from 'node:path';
import { usageError, XrError } from '../../base/errors.ts';
import { readText } from '../../base/system/files.ts';
import { harmlessLine } from '../../base/text/harmless.ts';
import { METADATA_FILE, parseObject, type Solution, stringOrNothing } from '../../workspace/solution.ts';
import { downloadedSolutions } from '../../workspace/solutions.ts';
import { asUuid, WHERE_THE_UUID_IS } from '../../workspace/uuid.ts';
import { type ApiClient, openClient } from '../api/client.ts';
import { resultsOf } from '../api/site-routes.ts';
import { type MentoringAddress, mentoringAddress } from './address.ts';
import { confirmedSolutionOf, ownershipOf, updateLink } from './confirm-link.ts';
import { ANONYMOUS, type Conversation, type Discussion, GHOST, type MentoringRequest } from './conversation.ts';
import { isSameHandle, requireDiscussion } from './inbox.ts';
import { findRequest } from './queue.ts';
import { discussionLinks, seenRequests } from './records.ts';

// The site describes 20 solutions a minute.
const MAX_GUESSES = 6;

/** The uuid of the solution that a request or a discussion is about. */
export async function solutionBehind({ kind, uuid }: MentoringAddress): Promise<string> {
  const known = kind === 'request' ? seenRequests.get(uuid)?.solution : confirmedSolutionOf(uuid);
  if (known) return known;
  const client = await openClient();
  if (kind === 'request') return (await requireRequest(client, uuid)).solution;
  const discussion = await requireDiscussion(client, uuid);
  const solution = await solutionOf(client, discussion);
  if (solution) return solution;
  throw unknownSolution(discussion);
}

/** A request as the queue shows it, or once showed it. */
export async function requireRequest(client: ApiClient, uuid: string): Promise<MentoringRequest> {
  const request = seenRequests.get(uuid) ?? (await findRequest(client, uuid));
  if (request) return request;
  const problem =
    'That request is not in the queue, so Exercism does not tell its solution: it is taken, cancelled or locked by ' +
    'another mentor. If it is on a track that you do not mentor, run `xr queue TRACK` first.';
  throw usageError('invalid_target', `${problem} ${WHERE_THE_UUID_IS}`);
}

export function unknownSolution({ student, track, exercise, url }: Conversation): XrError {
  const problem = `Exercism does not tell which solution ${harmlessLine(student)}'s ${track}/${exercise} is, and xr has not seen it before.`;
  return usageError('invalid_target', `${problem} ${WHERE_THE_UUID_IS}\nThe page: ${url}`);
}

/** The solution's uuid, if xr can tell it for certain. */
export async function solutionOf(client: ApiClient, conversation: Conversation): Promise<string | undefined> {
  if (conversation.kind === 'request') return conversation.solution;
  const known = confirmedSolutionOf(conversation.uuid) ?? (await checkLink(client, conversation));
  if (known) return known;
  const solution = (await amongSeen(client, conversation)) ?? (await amongPublished(client, conversation));
  if (solution) discussionLinks.set(conversation.uuid, { solution, isConfirmed: true });
  return solution;
}

/** The linked solution, unless the site rules it out. */
async function checkLink(client: ApiClient, discussion: Discussion): Promise<string | undefined> {
  const solution = discussionLinks.get(discussion.uuid)?.solution;
  if (solution) updateLink(discussion, solution, await ownershipOf(client, solution));
  return discussionLinks.get(discussion.uuid)?.solution;
}

async function amongSeen(client: ApiClient, discussion: Discussion): Promise<string | undefined> {
  const { uuid, student, track, exercise } = discussion;
  const downloads = downloadedSolutions(track, exercise).filter(({ id }) => asUuid(id));
  const linked = downloads.find((download) => pageAtDownload(download)?.uuid === uuid);
  if (linked) return asUuid(linked.id);
  const requests = seenRequests.values().filter((request) => request.track === track && request.exercise === exercise);
  const seen = [
    ...downloads.map(({ id, handle }) => ({ solution: asUuid(id) ?? '', student: handle })),
    ...requests.sort((a, b) => b.askedAt.localeCompare(a.askedAt)),
  ];
  const theirs = seen.filter((other) => isSameHandle(student, other.student));
  const hidden = seen.filter((other) => other.student?.startsWith(ANONYMOUS));
  const guesses = [...theirs, ...hidden, ...(student === ANONYMOUS || student === GHOST ? seen : [])];
  for (const guess of [...new Set(guesses.map(({ solution }) => solution))].slice(0, MAX_GUESSES)) {
    const seenAs = theirs.find(({ solution }) => solution === guess)?.student;
    updateLink(discussion, guess, await ownershipOf(client, guess), seenAs);
    if (confirmedSolutionOf(uuid)) return guess;
  }
  return undefined;
}

function pageAtDownload({ dir }: Solution): MentoringAddress | undefined {
  const { url } = parseObject(readText(join(dir, METADATA_FILE)) ?? '');
  return mentoringAddress(stringOrNothing(url) ?? '');
}

async function amongPublished(
  client: ApiClient,
  { student, track, exercise, url }: Discussion,
): Promise<string | undefined> {
  if (student === ANONYMOUS) return undefined;
  const list = client.siteEndpoint(`profiles/${encodeURIComponent(student)}/solutions`, { track_slug: track });
  try {
    for await (const result of resultsOf(client, list, { what: "the student's profile", page: url })) {
      const page = result.at('links.public_url').text();
      if (page.includes(`/tracks/${track}/exercises/${exercise}/`)) return result.at('uuid').id();
    }
  } catch (error) {
    // Most students have no public profile.
    if (!(error instanceof XrError)) throw error;
  }
  return undefined;
}
