import { chmodSync, existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, statSync, utimesSync } from 'node:fs';
import { join, posix } from 'node:path';
import { asideDirOf, isAside } from '../../workspace/aside.ts';
import { folderAt } from '../../workspace/folder.ts';
import { isLauncher } from '../../workspace/keep.ts';
import { changedPaths, type Snapshot } from '../../workspace/snapshot.ts';
import { METADATA_FILE } from '../../workspace/solution.ts';

/** Where a solution's files lie: in its folder, or beside it if an update was killed halfway. */
export function presentPlace(dir: string): string {
  return isAside(dir) ? asideDirOf(dir) : dir;
}

/**
 * Turns the folder's files from `present` into `wanted`. The folder is moved aside, changed and moved back, so it is
 * whole or absent at every moment, while a shell or an editor inside it, its `.git` and its build products survive.
 */
export function replaceFiles(dir: string, present: Snapshot, wanted: Snapshot, metadata: string): void {
  const changed = changedPaths(present, wanted);
  if (changed.length === 0 && folderAt(dir).read(METADATA_FILE) === metadata) {
    // `xr clean --older-than` goes by the newest file.
    utimesSync(join(dir, METADATA_FILE), new Date(), new Date());
    makeLaunchersExecutable(dir, wanted);
    return;
  }
  const place = moveAside(dir);
  const folder = folderAt(place);
  // Without this file the folder is no exercise, which also covers a folder that could not be moved.
  folder.remove(METADATA_FILE);
  for (const path of changed.filter((candidate) => !wanted.has(candidate))) {
    folder.remove(path);
    removeEmptyFolders(place, posix.dirname(path));
  }
  for (const [path, bytes] of wanted) if (changed.includes(path)) folder.write(path, bytes);
  makeLaunchersExecutable(place, wanted);
  folder.write(METADATA_FILE, metadata);
  if (place !== dir) renameSync(place, dir);
}

function moveAside(dir: string): string {
  const aside = asideDirOf(dir);
  if (!existsSync(dir)) {
    mkdirSync(aside, { recursive: true });
    return aside;
  }
  try {
    renameSync(dir, aside);
    return aside;
  } catch {
    // Windows does not move a folder that is in use, nor Linux a mount point.
    return dir;
  }
}

function makeLaunchersExecutable(dir: string, files: Snapshot): void {
  for (const [path] of [...files].filter(([name, bytes]) => isLauncher(name, bytes))) {
    const { mode } = statSync(join(dir, path));
    // Whoever may read it may run it.
    chmodSync(join(dir, path), mode | ((mode & 0o444) >> 2));
  }
}

function removeEmptyFolders(root: string, path: string): void {
  if (path === '.' || readdirSync(join(root, path)).length > 0) return;
  rmdirSync(join(root, path));
  removeEmptyFolders(root, posix.dirname(path));
}
