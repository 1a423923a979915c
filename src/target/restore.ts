import { existsSync, readlinkSync, renameSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { explainError } from '../base/system/disk-faults.ts';
import { readText, realPathIfExists } from '../base/system/files.ts';
import { isWithin } from '../base/system/paths.ts';
import { advise, warn } from '../base/terminal/output.ts';
import { asideDirOf, isAside } from '../workspace/aside.ts';
import { type Iteration, keptIterations, latestIterations, withHistory } from '../workspace/iterations.ts';
import { keepCopy, newEditsDir, savedEdits, unsavedPaths } from '../workspace/keep.ts';
import { changedPaths, readFolder, readIteration } from '../workspace/snapshot.ts';
import { METADATA_FILE } from '../workspace/solution.ts';
import { replaceFiles } from './download/replace-folder.ts';

// A download moves a folder aside while it changes it. These put back a folder whose download was killed meanwhile.

/** A failure is only a warning, so that a full disk can still be cleaned. */
export async function restoreAllFolders(): Promise<void> {
  for (const [id, { folder }] of latestIterations()) {
    if (folder)
      await restore(id, folder).catch((error) => warn(`${folder} is still moved aside: ${explainError(error)}`));
  }
}

/** `path` is a solution's folder, a path in it, or either of these in the place to which it was moved. */
export async function restoreFolder(path: string): Promise<void> {
  const dir = resolve(path);
  if (isAside(behindLink(dir)) || /^\..+\.partial$/.test(basename(dir))) await restoreAllFolders();
  else if (dirname(dir) !== dir) await restoreFolder(dirname(dir));
}

function behindLink(dir: string): string {
  try {
    return resolve(dirname(dir), readlinkSync(dir));
  } catch {
    return dir;
  }
}

async function restore(id: string, folder: string): Promise<void> {
  const dir = behindLink(folder);
  if (!isAside(dir)) return;
  await withHistory(id, (history) => {
    // The download may have been alive after all.
    if (!isAside(dir)) return;
    const isInside = isWithin(realPathIfExists(asideDirOf(dir)) ?? dir, realPathIfExists('.') ?? '/');
    finishUpdate(dir, history, keptIterations({ id }));
    // Node remembers the name of the current folder, which has just changed.
    if (isInside) process.chdir('.');
    advise(`Put back ${folder}, which an interrupted download had moved aside.`);
  });
}

function finishUpdate(dir: string, history: string, iterations: Iteration[]): void {
  const [latest, previous] = iterations.map((iteration) => iteration.dir).reverse();
  const metadata = latest && readText(join(latest, METADATA_FILE));
  if (!metadata) return;
  const wanted = readIteration(latest);
  const earlier = [previous, savedEdits(history).at(-1)].flatMap((copy) => (copy ? [readIteration(copy)] : []));
  const present = readFolder(asideDirOf(dir), new Map([...earlier, wanted].flatMap((copy) => [...copy])));

  const isHalfChanged = !existsSync(join(asideDirOf(dir), METADATA_FILE));
  const isOutdated = earlier.some((copy) => changedPaths(copy, present).length === 0);
  if (!isHalfChanged && !isOutdated) {
    renameSync(asideDirOf(dir), dir);
    return;
  }
  if (unsavedPaths(present, [wanted, ...earlier]).length > 0) {
    const saved = newEditsDir(history);
    keepCopy(saved, present, metadata);
    advise(`The files that were in the folder are saved in ${saved}`);
  }
  replaceFiles(dir, present, wanted, metadata);
}
