import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { removeTree } from '../base/system/files.ts';
import type { Snapshot } from './snapshot.ts';
import { METADATA_FILE } from './solution.ts';
import { subfolders } from './solutions.ts';

/** Writes files into a folder that xr has just made, which therefore holds no links. */
export function writeSnapshot(dir: string, files: Snapshot, metadata: string): void {
  for (const [path, content] of [...files, [METADATA_FILE, metadata] as const]) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
}

/** Makes `dir` a copy of a solution: whole, or not at all. */
export function keepCopy(dir: string, files: Snapshot, metadata: string): void {
  const partial = join(dirname(dir), '.partial');
  removeTree(partial);
  writeSnapshot(partial, files, metadata);
  renameSync(partial, dir);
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
