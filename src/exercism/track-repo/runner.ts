import { join } from 'node:path';
import { GitFailure } from '../../base/programs/git.ts';
import { readCacheRecord, writeCacheRecord } from '../../base/system/cache-records.ts';
import { decodeText } from '../../base/text/decode.ts';
import { readBlobs } from './blobs.ts';
import { askClone, type Clone, cloneOf, isStale, markDamaged, refresh, stateOf } from './clone.ts';
import { parseTree } from './listing.ts';

const TREE_VERSION = 1;

interface Tree {
  commit: string;
  files: [path: string, id: string][];
}

/** The clone of the repository from which the site builds a track's test runner. It lies beside the track's. */
export function runnerCloneOf(track: string): Clone | undefined {
  return cloneOf(`${track}-test-runner`, true);
}

/** Today's text of these files of a track's test runner. Undefined unless all can be had. */
export async function runnerFiles(track: string, paths: string[]): Promise<Map<string, string> | undefined> {
  const clone = runnerCloneOf(track);
  if (!clone) return undefined;
  if (isStale(clone)) await refresh(clone);
  const tree = (await treeOf(clone)) ?? ((await refresh(clone)) ? await treeOf(clone) : undefined);
  const wanted = tree?.files.filter(([path]) => paths.includes(path)) ?? [];
  const blobs = await readBlobs(
    clone,
    wanted.map(([, id]) => id),
  );
  const texts = wanted.flatMap(([path, id]) =>
    blobs.has(id) ? [[path, decodeText(blobs.get(id) as Buffer)] as const] : [],
  );
  return texts.length === paths.length ? new Map(texts) : undefined;
}

async function treeOf(clone: Clone): Promise<Tree | undefined> {
  const { commit } = stateOf(clone);
  if (!commit) return undefined;
  const file = join(clone.dir, 'tree.json');
  const known = readCacheRecord<Tree>(file, TREE_VERSION);
  if (known?.commit === commit) return known;
  try {
    const tree = { commit, files: parseTree((await askClone(clone, ['ls-tree', '-r', '-z', commit])).toString()) };
    writeCacheRecord(file, TREE_VERSION, tree);
    return tree;
  } catch (error) {
    if (!(error instanceof GitFailure)) throw error;
    markDamaged(clone);
    return undefined;
  }
}
