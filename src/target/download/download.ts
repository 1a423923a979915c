import { sayIfInterrupted } from '../../base/terminal/interrupt.ts';
import { progress, warn } from '../../base/terminal/output.ts';
import type { ApiClient } from '../../exercism/api/client.ts';
import { rememberDownload } from '../../workspace/last-download.ts';
import { noteSolutionShown } from '../../workspace/last-shown.ts';
import type { ResolvedTarget } from '../resolved-target.ts';
import { fetchDocuments } from './documents.ts';
import { install } from './install.ts';
import { type Received, type ReceiveOptions, receive, receivedSolution, refuseInvalidUnicode } from './receive.ts';

const DROPPED = 'The download was dropped. Nothing was saved, and the default target has not changed.';

export interface DownloadOptions extends Pick<ReceiveOptions, 'onListing'> {
  /** Return as soon as the tests can start, with the documents still on their way. */
  early?: boolean;
  /** Only something to compare with: it does not become the default target, and the shell stays put. */
  aside?: boolean;
}

/** Downloads a solution into its folder, which changes only when all that the tests need has arrived. */
export async function download(uuid: string, client: ApiClient, options: DownloadOptions): Promise<ResolvedTarget> {
  progress('Downloading');
  const received = await sayIfInterrupted(DROPPED, receive(client, uuid, options));
  const target = await saveDownload(received, options);
  if (received.postponed.length === 0) return target;
  return { ...target, documents: fetchDocuments(client, received, target.solution) };
}

/** Puts what was received in its folder, and makes it the current solution. */
export async function saveDownload(received: Received, { aside }: DownloadOptions = {}): Promise<ResolvedTarget> {
  const solution = receivedSolution(received);
  for (const warning of received.warnings) warn(warning);
  await install(received);
  if (!aside) {
    rememberDownload(solution.dir);
    noteSolutionShown(solution, true);
  }
  refuseInvalidUnicode(received);
  return { solution, warnings: received.warnings };
}
