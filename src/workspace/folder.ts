import { lstatSync, mkdirSync, readFileSync, type Stats, symlinkSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Folder } from '../adapter/index.ts';
import { listFiles, removeTree, writeFile } from '../base/system/files.ts';
import { isWithin } from '../base/system/paths.ts';
import { decodeText } from '../base/text/decode.ts';

const MAX_READ_BYTES = 32 * 1024 * 1024;

/**
 * File access for adapters. xr itself is not sandboxed, so it must never follow a link that a run planted:
 * that would let the run read or overwrite any of the mentor's files.
 */
export function folderAt(root: string): Folder {
  /** The absolute path of each step from the root down to `path`. */
  function descent(path: string): string[] {
    const target = resolve(root, path);
    if (!isWithin(root, target)) throw new Error(`${path} is outside ${root}`);
    const parts = relative(root, target).split(sep).filter(Boolean);
    return [root, ...parts.map((_, index) => join(root, ...parts.slice(0, index + 1)))];
  }

  function inspect(path: string): Stats | undefined {
    if (!isWithin(root, resolve(root, path))) return undefined;
    let stat: Stats | undefined;
    for (const step of descent(path)) {
      if (stat && !stat.isDirectory()) return undefined;
      stat = lstatSync(step, { throwIfNoEntry: false });
      if (!stat) return undefined;
    }
    return stat;
  }

  function mkdir(path: string): void {
    for (const step of descent(path)) {
      if (lstatSync(step, { throwIfNoEntry: false })?.isDirectory()) continue;
      removeTree(step);
      mkdirSync(step, { recursive: true });
    }
  }

  function remove(path: string): void {
    if (inspect(path)) removeTree(resolve(root, path));
  }

  /** Makes room for a new file, and returns its absolute path. */
  function vacate(path: string): string {
    const target = resolve(root, path);
    mkdir(dirname(target));
    remove(target);
    return target;
  }

  function read(path: string): string | undefined {
    const stat = inspect(path);
    return stat?.isFile() && stat.size <= MAX_READ_BYTES ? decodeText(readFileSync(resolve(root, path))) : undefined;
  }

  function write(path: string, content: string | Uint8Array): void {
    writeFile(vacate(path), content);
  }

  return {
    path: (...parts) => join(root, ...parts),
    list: (subfolder = '') => {
      const prefix = subfolder.replace(/([^/])$/, '$1/');
      return inspect(subfolder)?.isDirectory() ? listFiles(root, undefined, prefix) : [];
    },
    exists: (path) => inspect(path) !== undefined,
    read,
    write,
    edit: (path, change) => {
      const text = read(path);
      if (text !== undefined) write(path, change(text));
    },
    copy: (source, path) => write(path, readFileSync(source)),
    link: (target, path) => symlinkSync(target, vacate(path), 'junction'),
    mkdir,
    remove,
  };
}
