import { existsSync, mkdirSync, realpathSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Folder, Plan } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { cacheDir } from '../../base/system/paths.ts';
import { digest } from '../../base/text/digest.ts';
import { lastLines } from '../../base/text/format.ts';
import { folderAt } from '../../workspace/folder.ts';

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
    renameSync(staging.path, final);
  } catch (error) {
    // If another run finished first, its copy serves.
    if (!existsSync(final)) throw error;
  } finally {
    staging.remove();
  }
  return folderAt(final);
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
