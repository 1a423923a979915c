import { unableError, XrError } from '../../base/errors.ts';
import type { ApiClient } from '../../exercism/api/client.ts';
import { guessLayout } from '../../workspace/files.ts';
import { isInvalidUnicode } from '../../workspace/served.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import { parseConfig, type Solution } from '../../workspace/solution.ts';
import { strayWarnings } from '../../workspace/strays.ts';
import { fetchFiles } from './fetch-files.ts';
import { fetchListing, folderFor, type SolutionListing } from './listing.ts';
import { type PlacedFile, placeFiles, quoted, repairWarning } from './names.ts';
import { configIn, isProse, neededByTests, readsProse, studentsWork } from './needs.ts';

/** A solution in memory, with all that its tests need. */
export interface Received {
  listing: SolutionListing;
  files: Snapshot;
  /** The documents that have not been asked for yet. */
  postponed: PlacedFile[];
  warnings: string[];
}

export interface ReceiveOptions {
  /** Documents are left for later. */
  early?: boolean;
  /** Called when the files are about to be asked for. */
  onListing?(listing: SolutionListing): void;
  /** Called with all that has arrived, after each file. */
  onFile?(arrived: Snapshot): void;
}

/** Fetches and checks a solution. It prints nothing and saves nothing. */
export async function receive(
  client: ApiClient,
  uuid: string,
  { early, onListing, onFile }: ReceiveOptions = {},
): Promise<Received> {
  const listing = await fetchListing(client, uuid);
  onListing?.(listing);
  const placement = placeFiles(listing.names, listing);
  // The student's own code comes first and the documents last, in case the rate limit stops the download halfway.
  const isStudents = ({ path }: PlacedFile): number => guessLayout([path]).solution.length;
  const code = placement.files.filter(({ path }) => !isProse(path)).sort((a, b) => isStudents(b) - isStudents(a));
  const documents = placement.files.filter(({ path }) => isProse(path));

  const first = await fetchOrGiveUp(client, listing, early ? code : [...code, ...documents], onFile);
  const postponed = early && !readsProse(first) ? documents : [];
  const second = await fetchOrGiveUp(client, listing, early && postponed.length === 0 ? documents : []);
  const files = new Map([...first, ...second]);

  const asked = placement.files.filter((file) => !postponed.includes(file));
  refuseIncomplete(asked, files);
  const layout = { exercise: listing.exercise, ...parseConfig(configIn(files)) };
  const warnings = [...placement.warnings, ...fileWarnings(asked, files), ...strayWarnings([...files.keys()], layout)];
  return { listing, files, postponed, warnings };
}

export function receivedSolution({ listing, files }: Received): Solution {
  const { id, track, exercise, handle, isOwn } = listing;
  return { dir: folderFor(listing), id, track, exercise, handle, isOwn, ...parseConfig(configIn(files)) };
}

/** What became of the files that were asked for, where it is worth telling. */
export function fileWarnings(asked: PlacedFile[], files: Snapshot): string[] {
  const fatal = studentsWork(files);
  return asked.flatMap((file) => {
    const bytes = files.get(file.path);
    if (!bytes) return `Exercism lists ${quoted(file.name)} but does not have it (404), so it was left out.`;
    if (isInvalidUnicode(bytes)) return fatal.includes(file.path) ? [] : unreadable(file.path);
    return repairWarning(file) ?? [];
  });
}

/** The folder is kept all the same, so that the mentor can paste the code into it. */
export function refuseInvalidUnicode({ listing, files }: Received): void {
  const lost = studentsWork(files).find((path) => isInvalidUnicode(files.get(path) ?? Buffer.alloc(0)));
  if (!lost) return;
  const next = `Ask the student to save it as UTF-8 and submit again, or put the code in that file in ${folderFor(listing)}`;
  throw unableError('invalid_unicode', `${unreadable(lost)} The site tests the true file, but xr cannot. ${next}`);
}

function unreadable(path: string): string {
  return `${quoted(path)} is not UTF-8, so Exercism serves the words [Invalid Unicode] in its place.`;
}

async function fetchOrGiveUp(
  client: ApiClient,
  listing: SolutionListing,
  files: PlacedFile[],
  onFile?: ReceiveOptions['onFile'],
): Promise<Snapshot> {
  try {
    return await fetchFiles(client, listing, files, onFile);
  } catch (error) {
    if (!(error instanceof XrError)) throw error;
    throw unableError(error.code, `${error.message}\nThe download is incomplete, so nothing was saved.`);
  }
}

function refuseIncomplete(asked: PlacedFile[], files: Snapshot): void {
  const absent = asked.map(({ path }) => path).filter((path) => !files.has(path));
  const needed = neededByTests(absent, files);
  if (needed.length > 0) {
    const problem = `Exercism lists ${needed.map(quoted).join(', ')}, which the tests need, but does not have it (404).`;
    const next = 'Try again, or ask the student to submit again.';
    throw unableError('incomplete_download', `${problem} Nothing was saved. ${next}`);
  }
  if (files.size === 0)
    throw unableError('incomplete_download', 'Exercism has no files for this solution. Ask the student to submit it.');
}
