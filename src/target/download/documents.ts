import { join } from 'node:path';
import { explainError } from '../../base/system/disk-faults.ts';
import { readText } from '../../base/system/files.ts';
import { sayIfInterrupted } from '../../base/terminal/interrupt.ts';
import { progress, warn } from '../../base/terminal/output.ts';
import { nameSome } from '../../base/text/format.ts';
import { ApiClient, requireToken } from '../../exercism/api/client.ts';
import { folderAt } from '../../workspace/folder.ts';
import { addFacts, keptIterations, withHistory } from '../../workspace/iterations.ts';
import { addToCopy, keepCopy } from '../../workspace/keep.ts';
import { changedPaths, editedPaths, pickFiles, readIteration, type Snapshot } from '../../workspace/snapshot.ts';
import { METADATA_FILE, type Solution, titleOf } from '../../workspace/solution.ts';
import { fetchChosen, fetchFiles } from './fetch-files.ts';
import { fetchListing } from './listing.ts';
import { fileWarnings, type Received } from './receive.ts';

const BRIEF_PATIENCE = { timeoutMs: 2000, retryPausesMs: [], waitsForRateLimit: false };

/** Completes an early download. The tests do not need these files, so a failure is only a warning. */
export async function fetchDocuments(client: ApiClient, received: Received, solution: Solution): Promise<string[]> {
  const { listing, postponed } = received;
  const names = nameSome(postponed.map(({ path }) => path));
  const outlook = `Kept ${titleOf(solution)} without its documents (${names}): xr fetches them when you next use it.`;
  let warnings: string[];
  try {
    const documents = await sayIfInterrupted(outlook, fetchFiles(client, listing, postponed));
    await addDocuments(listing.id, solution.dir, documents);
    warnings = fileWarnings(postponed, documents);
  } catch (error) {
    client.close();
    warnings = [`${outlook} ${explainError(error)}`];
  }
  for (const warning of warnings) warn(warning);
  return warnings;
}

/** Tries once, and briefly, for the documents that an earlier download did not get. */
export async function fetchOverdueDocuments(id: string, dir: string, overdue: string[]): Promise<void> {
  let client: ApiClient | undefined;
  try {
    client = new ApiClient(requireToken(), BRIEF_PATIENCE);
    progress(`Fetching ${nameSome(overdue)}`);
    const listing = await fetchListing(client, id);
    await addDocuments(id, dir, await fetchChosen(client, listing, (path) => overdue.includes(path)));
  } catch {
    // The command can do without them, and the next one tries again.
    client?.close();
  }
}

/** Adds documents to the latest iteration, and to the folder unless the mentor has changed them there. */
function addDocuments(id: string, dir: string, documents: Snapshot): Promise<void> {
  return withHistory(id, (history) => {
    const latest = keptIterations({ id }).at(-1);
    const metadata = readText(join(dir, METADATA_FILE));
    if (!latest || !metadata) return;
    const before = readIteration(latest.dir);
    const after = new Map([...before, ...documents]);
    const changed = changedPaths(before, after);
    const edited = changed.length > 0 ? editedPaths(dir, latest.dir) : [];
    for (const [path, bytes] of pickFiles(after, changed)) if (!edited.includes(path)) folderAt(dir).write(path, bytes);

    const { number, dir: kept, ...facts } = latest;
    const isRevised = changed.some((path) => !latest.awaited?.includes(path));
    const iterationDir = isRevised ? join(history, 'iterations', String(number + 1)) : kept;
    if (isRevised) keepCopy(iterationDir, after, metadata);
    else addToCopy(iterationDir, pickFiles(after, changed));
    addFacts(iterationDir, { ...facts, awaited: [] });
  });
}
