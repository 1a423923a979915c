import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../base/system/files.ts';
import { isBuildProduct } from './files.ts';
import { METADATA_FILE } from './solution.ts';

/** File contents by path. */
export type Snapshot = Map<string, Buffer>;

// What editors and package managers add to a folder without being asked.
const LEFT_BY_TOOLS =
  /^(Cargo\.lock|go\.sum|Gemfile\.lock|mix\.lock|yarn\.lock|pnpm-lock\.yaml|package-lock\.json|\.pnp\..*|\.yarn|\.vscode|\.idea|\.mypy_cache)(\/|$)|\.sw[op]$|~$/;

export function isLeftByTools(path: string): boolean {
  return isBuildProduct(path) || LEFT_BY_TOOLS.test(path);
}

/** A kept iteration, without the metadata, which is xr's and not the student's. */
export function readIteration(dir: string): Snapshot {
  return read(dir, (path) => path === METADATA_FILE);
}

/** A working folder. What tools leave there is passed over, unless the download had a file of that name. */
export function readFolder(dir: string, downloaded: Snapshot = new Map()): Snapshot {
  const known = [...downloaded.keys()];
  const wasDownloaded = (path: string): boolean =>
    downloaded.has(path) || known.some((file) => file.startsWith(`${path}/`));
  return read(dir, (path) => path === METADATA_FILE || (isLeftByTools(path) && !wasDownloaded(path)));
}

function read(dir: string, skip: (path: string) => boolean): Snapshot {
  const paths = existsSync(dir) ? listFiles(dir, skip) : [];
  return new Map(paths.map((path) => [path, readFileSync(join(dir, path))]));
}

export function pickFiles(files: Snapshot, paths: string[]): Snapshot {
  return new Map([...files].filter(([path]) => paths.includes(path)));
}

/** The paths that were added, removed or changed. */
export function changedPaths(before: Snapshot, after: Snapshot): string[] {
  const paths = [...new Set([...before.keys(), ...after.keys()])].sort();
  return paths.filter((path) => {
    const [old, current] = [before.get(path), after.get(path)];
    return !old || !current || !old.equals(current);
  });
}

/** The files in which a folder differs from the iteration that was downloaded into it. */
export function editedPaths(dir: string, iterationDir: string): string[] {
  const downloaded = readIteration(iterationDir);
  return changedPaths(downloaded, readFolder(dir, downloaded));
}
