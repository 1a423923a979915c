import { mentoringAddress } from '../exercism/mentoring/address.ts';
import { keptIterations } from '../workspace/iterations.ts';
import { noteSolutionShown } from '../workspace/last-shown.ts';
import { readSolution, type Solution } from '../workspace/solution.ts';
import { asUuid } from '../workspace/uuid.ts';
import type { DownloadOptions } from './download/download.ts';
import { defaultSolution, solutionAt } from './on-disk.ts';
import type { ResolvedTarget } from './resolved-target.ts';
import { restoreFolder } from './restore.ts';
import { uuidIn } from './uuid.ts';

export type { ResolvedTarget };

export interface ResolveOptions extends DownloadOptions {
  /** If the uuid has been downloaded before, take its folder as it is. */
  asItIs?: boolean;
}

/** The solution that a TARGET names, downloaded if need be. */
export async function resolveTarget(target: string | undefined, options: ResolveOptions = {}): Promise<ResolvedTarget> {
  const [resolved] = await resolveWhileLoading(target, async () => {}, options);
  return resolved;
}

/** Also loads the code that will work on the solution, once the first request is on its way and not before. */
export async function resolveWhileLoading<Code>(
  target: string | undefined,
  load: () => Promise<Code>,
  options: ResolveOptions = {},
): Promise<[ResolvedTarget, Code]> {
  const found = await locate(target, options);
  if (typeof found !== 'string') {
    if (!options.aside) noteSolutionShown(found);
    return Promise.all([withDocuments(found), load()]);
  }

  const [{ openClient }, { download }] = await Promise.all([
    import('../exercism/api/client.ts'),
    import('./download/download.ts'),
  ]);
  const client = await openClient();
  const sent = new Promise<void>((resolve) => {
    client.onSent = resolve;
  });
  try {
    return await Promise.all([download(found, client, options), sent.then(load)]);
  } catch (error) {
    client.close();
    throw error;
  }
}

/** The solution if it is on disk, else the uuid to download. */
async function locate(target: string | undefined, { asItIs }: ResolveOptions): Promise<Solution | string> {
  if (target === undefined) return defaultSolution();
  const uuid = await uuidBehind(target);
  if (!uuid) return solutionAt(target);
  const folder = asItIs ? keptIterations({ id: uuid }).at(-1)?.folder : undefined;
  if (!folder) return uuid;
  await restoreFolder(folder);
  return readSolution(folder) ?? uuid;
}

async function uuidBehind(target: string): Promise<string | undefined> {
  const address = mentoringAddress(target);
  if (!address) return uuidIn(target);
  // Only an address needs the site's mentoring routes, which may change unannounced.
  const { solutionBehind } = await import('../exercism/mentoring/find-solution.ts');
  return solutionBehind(address);
}

async function withDocuments(solution: Solution): Promise<ResolvedTarget> {
  const uuid = asUuid(solution.id);
  const { awaited = [], folder } = keptIterations(solution).at(-1) ?? {};
  if (uuid && folder && awaited.length > 0) {
    const { fetchOverdueDocuments } = await import('./download/documents.ts');
    await fetchOverdueDocuments(uuid, folder, awaited);
  }
  return { solution, warnings: [] };
}
