import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { errnoOf } from '../errors.ts';
import { decodeText } from '../text/decode.ts';

export function isMissing(error: unknown): boolean {
  return errnoOf(error) === 'ENOENT' || errnoOf(error) === 'ENOTDIR';
}

/** A text file in whatever encoding it was saved, or undefined if there is none. */
export function readText(path: string): string | undefined {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** Node names no file when a write fails, as on a full disk. This does. */
export function writeFile(path: string, content: string | Uint8Array, mode?: number): void {
  try {
    writeFileSync(path, content, { mode });
  } catch (error) {
    throw Object.assign(error as Error, { path });
  }
}

/** Readers see the old content or the new, never a part. */
export function writeAtomically(path: string, content: string | Uint8Array, mode?: number): void {
  mkdirSync(dirname(path), { recursive: true });
  const partial = `${path}.${process.pid}.partial`;
  try {
    writeFile(partial, content, mode);
    renameSync(partial, path);
  } catch (error) {
    rmSync(partial, { force: true });
    throw error;
  }
}

export function realPathIfExists(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** Regular files below `dir`, as sorted relative paths with `/`. Links are neither listed nor followed. */
export function listFiles(dir: string, skip: (path: string) => boolean = () => false, prefix = ''): string[] {
  const entries = readdirSync(join(dir, prefix), { withFileTypes: true });
  return entries
    .flatMap((entry) => {
      const path = prefix + entry.name;
      if (skip(path)) return [];
      if (entry.isDirectory()) return listFiles(dir, skip, `${path}/`);
      return entry.isFile() ? [path] : [];
    })
    .sort();
}

/** Removes a file or folder without following links, even if it holds read-only folders. */
export function removeTree(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    unlockFolders(path);
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  }
}

function unlockFolders(dir: string): void {
  chmodSync(dir, 0o700);
  for (const entry of readdirSync(dir, { withFileTypes: true })) {
    if (entry.isDirectory()) unlockFolders(join(dir, entry.name));
  }
}
