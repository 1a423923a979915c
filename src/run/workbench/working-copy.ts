import { chmodSync, copyFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Adapter, ExerciseFiles, Folder } from '../../adapter/index.ts';
import { exerciseFiles, sourceFiles } from '../../workspace/files.ts';
import { folderAt } from '../../workspace/folder.ts';
import type { Solution } from '../../workspace/solution.ts';
import { saveAsPlainText } from './plain-text.ts';

/** New contents by path, or null for a file that is left out. */
export type Changes = Map<string, Uint8Array | null>;

export interface WorkingCopy {
  copy: Folder;
  files: ExerciseFiles;
}

export interface CopyOptions {
  /** How the copy differs from the solution's folder. */
  changes?: Changes;
  warn(message: string): void;
}

/** Copies a solution into an empty folder. No run ever sees the solution's own. */
export function makeWorkingCopy(
  solution: Solution,
  adapter: Adapter | undefined,
  dir: string,
  { changes, warn }: CopyOptions,
): WorkingCopy {
  const source = solution.stagedIn ?? solution.dir;
  for (const file of sourceFiles(source)) {
    mkdirSync(dirname(join(dir, file)), { recursive: true });
    copyFileSync(join(source, file), join(dir, file));
  }
  const copy = folderAt(dir);
  for (const [path, bytes] of changes ?? []) {
    if (bytes) copy.write(path, bytes);
    else copy.remove(path);
    if (bytes?.[0] === 0x23 && bytes[1] === 0x21) chmodSync(copy.path(path), 0o755); // It starts with #!
  }
  const files = exerciseFiles({ ...solution, dir, stagedIn: undefined }, adapter);
  saveAsPlainText({ copy, files, warn }, adapter?.refuses);
  return { copy, files };
}

/** Cuts these folders from the paths in a message, so that they read as they would in the solution's folder. */
export function withoutFolders(text: string, folders: string[]): string {
  const spellings = folders.flatMap((folder) => [`file://${folder}`, folder]);
  return spellings.reduce(
    (rest, folder) => rest.replaceAll(`${folder}/`, '').replaceAll(`${folder}\\`, '').replaceAll(folder, '.'),
    text,
  );
}
