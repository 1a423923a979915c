import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

function findPackageRoot(dir: string): string {
  return existsSync(join(dir, 'package.json')) || dirname(dir) === dir ? dir : findPackageRoot(dirname(dir));
}

// Absolute, and with nothing to normalise.
const PLAIN_PATH = /^(\/(?!\.\.?(\/|$))[^/]+)+$/;

/** The installed package, which is only ever read. */
export const packageRoot: string = findPackageRoot(import.meta.dirname);

interface UserFolder {
  variable: string;
  linux: string;
  darwin: string;
  win32: string;
}

function userFolder(folder: UserFolder): string {
  const base = process.env[folder.variable];
  if (base && isAbsolute(base)) return join(base, 'xr');
  if (process.platform === 'win32') {
    return join(process.env.LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), 'xr', folder.win32);
  }
  return join(homedir(), process.platform === 'darwin' ? folder.darwin : folder.linux, 'xr');
}

export function configDir(): string {
  return userFolder({ variable: 'XDG_CONFIG_HOME', linux: '.config', darwin: 'Library/Preferences', win32: 'Config' });
}

export function dataDir(): string {
  const { XR_DATA_DIR } = process.env;
  if (XR_DATA_DIR && isAbsolute(XR_DATA_DIR)) return XR_DATA_DIR;
  const darwin = 'Library/Application Support';
  return userFolder({ variable: 'XDG_DATA_HOME', linux: '.local/share', darwin, win32: 'Data' });
}

export function cacheDir(): string {
  return userFolder({ variable: 'XDG_CACHE_HOME', linux: '.cache', darwin: 'Library/Caches', win32: 'Cache' });
}

/** Whether `path` is `dir` or lies below it, judged by name: links are not followed. */
export function isWithin(dir: string, path: string): boolean {
  // A sandbox asks this thousands of times a step, and `relative` is slow.
  if (sep === '/' && PLAIN_PATH.test(dir) && PLAIN_PATH.test(path)) return path === dir || path.startsWith(`${dir}/`);
  const way = relative(dir, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export function expandHome(path: string): string {
  return /^~($|[/\\])/.test(path) ? join(homedir(), path.slice(1)) : path;
}
