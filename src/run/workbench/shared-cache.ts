import { existsSync, mkdirSync, realpathSync, renameSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Folder, Plan } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { readCacheRecord, writeCacheRecord } from '../../base/system/cache-records.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { listFiles, removeTree } from '../../base/system/files.ts';
import { cacheDir } from '../../base/system/paths.ts';
import { digest } from '../../base/text/digest.ts';
import { lastLines } from '../../base/text/format.ts';
import { folderAt } from '../../workspace/folder.ts';

const SIZES_VERSION = 1;

export function trackCacheDir(track: string): string {
  const dir = join(cacheDir(), 'tracks', track);
  mkdirSync(dir, { recursive: true });
  return realpathSync.native(dir);
}

/** See `Context.cached`. */
export function* cachedFolder(
  cache: string,
  name: string,
  key: unknown,
  build: (folder: Folder) => Plan<void>,
): Plan<Folder> {
  const final = join(cache, `${name}-${digest(key)}`);
  if (existsSync(final)) return folderAt(final);
  const staging = temporaryFolder(`.partial-${name}-`, cache);
  try {
    yield* insistOnSuccess(build(folderAt(staging.path)));
    const sizes = listFiles(staging.path).map((path) => [path, statSync(join(staging.path, path)).size]);
    renameSync(staging.path, final);
    writeCacheRecord(sizesFileOf(final), SIZES_VERSION, sizes);
  } catch (error) {
    // If another run finished first, its copy serves.
    if (!existsSync(final)) throw error;
  } finally {
    staging.remove();
  }
  return folderAt(final);
}

/** Removes an entry from which a file has gone or been cut short, so that it is built again. Tells whether it did. */
export function discardIfDamaged(entry: string): boolean {
  const sizes = readCacheRecord<[path: string, bytes: number][]>(sizesFileOf(entry), SIZES_VERSION) ?? [];
  const sizeOf = (path: string): number => statSync(join(entry, path), { throwIfNoEntry: false })?.size ?? -1;
  if (sizes.every(([path, bytes]) => sizeOf(path) >= bytes)) return false;
  // Moved away first, since half an entry would pass for a whole one.
  const bin = temporaryFolder('.partial-', dirname(entry));
  removeTree(sizesFileOf(entry));
  if (existsSync(entry)) renameSync(entry, join(bin.path, 'entry'));
  bin.remove();
  return true;
}

function sizesFileOf(entry: string): string {
  return join(dirname(entry), '.sizes', `${basename(entry)}.json`);
}

function* insistOnSuccess(plan: Plan<void>): Plan<void> {
  for (let next = plan.next(); !next.done; ) {
    const step = next.value;
    const result = yield step;
    if (result.limit || (!result.ok && !step.mayFail)) {
      throw unableError(
        'preparation_failed',
        `${step.title} failed. Check the toolchain with: xr doctor\n${lastLines(result.output, 15)}`,
      );
    }
    next = plan.next(result);
  }
}
