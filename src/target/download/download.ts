import { unableError } from '../../base/errors.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { progress, warn } from '../../base/terminal/output.ts';
import { ApiClient, requireToken } from '../../exercism/api/client.ts';
import { writeSnapshot } from '../../workspace/keep.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { parseConfig, type Solution } from '../../workspace/solution.ts';
import type { ResolvedTarget } from '../resolve-target.ts';
import { fetchFiles } from './fetch-files.ts';
import { install } from './install.ts';
import { fetchListing, folderFor, type Listing, metadataFor } from './listing.ts';
import { type PlacedFile, placeFiles, quoted } from './names.ts';
import { configIn, isProse, neededByTests, readsProse, strayWarnings } from './needs.ts';

export interface DownloadOptions {
  early?: boolean;
  onWaiting?(): void;
  onWhole?(dir: string): void;
}

/**
 * Downloads a solution. With `early`, it returns as soon as the tests can start, on a staged copy, while the prose
 * files are still on their way. Either way, the real folder changes only when every file has arrived.
 */
export async function download(uuid: string, { early, onWaiting, onWhole }: DownloadOptions): Promise<ResolvedTarget> {
  const client = new ApiClient(requireToken());
  client.onSent = onWaiting;
  const giveUp = (error: unknown): never => {
    client.close();
    throw error;
  };
  progress('Downloading');
  const listing = await fetchListing(client, uuid);
  const placement = placeFiles(listing.names, listing);
  const contents: Snapshot = new Map();
  const warnings: string[] = [];
  const tell = (messages: string[]): void => {
    warnings.push(...messages);
    messages.forEach(warn);
  };
  const fetchSome = async (files: PlacedFile[]): Promise<void> => {
    const absent = await fetchFiles(client, listing.filesUrl, files, contents).catch(giveUp);
    tell(warningsForAbsent(absent, contents));
  };

  tell(placement.warnings);
  const code = placement.files.filter(({ path }) => !isProse(path));
  const prose = placement.files.filter(({ path }) => isProse(path));
  const postponed = early ? prose : [];
  await fetchSome(early ? code : [...code, ...prose]);
  if (contents.size === 0)
    throw unableError('incomplete_download', 'Exercism has no files for this solution. Ask the student to submit it.');
  tell(strayWarnings(contents, listing.exercise));

  const solution = solutionOf(listing, contents);
  const stagedIn = postponed.length > 0 && !readsProse(contents) ? stage(listing, contents) : undefined;
  const whole = fetchSome(postponed)
    .then(() => install(listing, contents))
    .then(() => onWhole?.(solution.dir));
  if (!stagedIn) return whole.then(() => ({ solution, warnings }));
  // The caller awaits it later; until then a failure must not count as unhandled.
  whole.catch(() => {});
  return { solution: { ...solution, stagedIn }, warnings, whole };
}

function warningsForAbsent(absent: PlacedFile[], contents: Snapshot): string[] {
  const needed = neededByTests(
    absent.map(({ path }) => path),
    contents,
  );
  if (needed.length > 0) {
    const problem = `Exercism lists ${needed.map(quoted).join(', ')}, which the tests need, but does not have it (404).`;
    throw unableError(
      'incomplete_download',
      `${problem} Nothing was saved. Try again, or ask the student to submit again.`,
    );
  }
  return absent.map(({ name }) => `Exercism lists ${quoted(name)} but does not have it (404), so it was left out.`);
}

function solutionOf(listing: Listing, contents: Snapshot): Solution {
  const { id, track, exercise, handle, isOwn } = listing;
  return { dir: folderFor(listing), id, track, exercise, handle, isOwn, ...parseConfig(configIn(contents)) };
}

function stage(listing: Listing, contents: Snapshot): string {
  const { path } = temporaryFolder();
  writeSnapshot(path, contents, metadataFor(listing));
  return path;
}
