import { temporaryFolder } from '../../base/system/cleanup.ts';
import type { ApiClient } from '../../exercism/api/client.ts';
import { writeSnapshot } from '../../workspace/keep.ts';
import { servedFiles } from '../../workspace/served.ts';
import { changedPaths, pickFiles, type Snapshot } from '../../workspace/snapshot.ts';
import type { Solution } from '../../workspace/solution.ts';
import { asUuid } from '../../workspace/uuid.ts';
import type { ResolvedTarget } from '../resolved-target.ts';
import { saveDownload } from './download.ts';
import { fetchChosen } from './fetch-files.ts';
import { fetchListing, metadataFor } from './listing.ts';
import { isProse } from './needs.ts';
import { type ReceiveOptions, receive, receivedSolution } from './receive.ts';

/** A download that has touched neither the workspace, the kept iterations nor the default target. */
export interface FetchedAhead {
  /** It can be tested: its files lie in `stagedIn`. */
  solution: Solution;
  /** Not shown yet. */
  warnings: string[];
  files: Snapshot;
  /** Ends the download as any other ends. */
  install(): Promise<ResolvedTarget>;
  /** Removes the staged copy, which otherwise goes when xr exits. */
  discard(): void;
}

/** Fetches a whole solution without a word. Closing the client cancels it. */
export async function fetchAhead(
  uuid: string,
  client: ApiClient,
  onFile?: ReceiveOptions['onFile'],
): Promise<FetchedAhead> {
  const received = await receive(client, uuid, { onFile });
  const staged = temporaryFolder();
  writeSnapshot(staged.path, received.files, metadataFor(received.listing));
  return {
    solution: { ...receivedSolution(received), stagedIn: staged.path },
    warnings: received.warnings,
    files: received.files,
    install: () => saveDownload(received),
    discard: staged.remove,
  };
}

/** Whether the site serves other code than xr downloaded last. */
export async function hasNewerIteration(solution: Solution, client: ApiClient): Promise<boolean> {
  const uuid = asUuid(solution.id);
  const known = servedFiles(solution);
  if (!uuid || !known) return false;
  const isStudents = (path: string): boolean => mayBeStudents(path, solution);
  const current = await fetchChosen(client, await fetchListing(client, uuid), isStudents);
  return changedPaths(pickFiles(known, [...known.keys()].filter(isStudents)), current).length > 0;
}

/** The files that `hasNewerIteration` asks for. */
export function mayBeStudents(path: string, { declared }: Solution): boolean {
  return !isProse(path) && !path.startsWith('.') && !declared.test.includes(path);
}
