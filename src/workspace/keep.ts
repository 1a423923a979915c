import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeTree, writeAtomically, writeFile } from '../base/system/files.ts';
import type { Snapshot } from './snapshot.ts';
import { METADATA_FILE } from './solution.ts';
import { subfolders } from './solutions.ts';

/** The API serves no modes, so gradlew and its kind are known by their name or their first line. */
export function isLauncher(path: string, content: Buffer | string): boolean {
  if (/(^|\/)(gradlew|mvnw)$/.test(path)) return true;
  return /(^|\/)[^./]+(\.sh)?$/.test(path) && content.slice(0, 3).toString() === '#!/';
}

/** Writes files into a folder that xr has just made, which therefore holds no links. */
export function writeSnapshot(dir: string, files: Snapshot, metadata: string): void {
  for (const [path, content] of [...files, [METADATA_FILE, metadata] as const]) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFile(join(dir, path), content, isLauncher(path, content) ? 0o777 : 0o666);
  }
}

/** Makes `dir` a copy of a solution: whole, or not at all. */
export function keepCopy(dir: string, files: Snapshot, metadata: string): void {
  const partial = join(dirname(dir), '.partial');
  removeTree(partial);
  writeSnapshot(partial, files, metadata);
  renameSync(partial, dir);
}

/** Adds files that arrived late to a kept copy. */
export function addToCopy(dir: string, files: Snapshot): void {
  for (const [path, bytes] of files) writeAtomically(join(dir, path), bytes);
}

/** The files whose content none of the kept copies has. */
export function unsavedPaths(present: Snapshot, kept: Snapshot[]): string[] {
  const unsaved = [...present].filter(([path, bytes]) => !kept.some((copy) => copy.get(path)?.equals(bytes)));
  return unsaved.map(([path]) => path);
}

/** The copies of the folder that were saved because it held the mentor's edits, oldest first. */
export function savedEdits(history: string): string[] {
  return subfolders(join(history, 'edits'));
}

export function newEditsDir(history: string): string {
  const time = new Date().toISOString().replaceAll(':', '-');
  const dir = join(history, 'edits', time);
  return existsSync(dir) ? newEditsDir(history) : dir;
}
