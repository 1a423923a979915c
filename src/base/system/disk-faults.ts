import { accessSync, constants, existsSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { errnoOf, messageOf, unableError } from '../errors.ts';
import { variableFor } from '../settings/definitions.ts';
import { givenSetting, setting } from '../settings/read.ts';
import { realPathIfExists } from './files.ts';
import { cacheDir, configDir, dataDir, isWithin } from './paths.ts';

interface Place {
  name: string;
  dir: string;
  /** How to choose another. */
  move: string;
}

const FULL = {
  state: 'has no room left',
  remedy: 'Nothing that was saved before is lost. Free some disk space (`xr clean --cache` can help), or',
};
const DENIED = { state: 'may not be used', remedy: 'Check its permissions, or' };
const FAULTS: Record<string, { state: string; remedy: string }> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EROFS: { state: 'is on a read-only file system', remedy: 'Make it writable, or' },
  EACCES: DENIED,
  EPERM: DENIED,
};
const NEARLY_FULL_BYTES = 1024 * 1024;

/** An error's message, and for a failed system call what the mentor can do about it. */
export function explainError(error: unknown): string {
  return error instanceof Error && 'syscall' in error
    ? explainDiskFault(error as NodeJS.ErrnoException)
    : messageOf(error);
}

/** Throws if a folder is on a full disk, where a tool's failure says nothing about its input. */
export function requireRoom(dirs: string[]): void {
  const full = dirs.find((dir) => whyUnwritable(dir) === 'ENOSPC');
  if (!full) return;
  const error = Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', path: full });
  throw unableError('system', explainDiskFault(error));
}

/** A failed system call, with the folder that is at fault and the setting that moves it. */
function explainDiskFault(error: NodeJS.ErrnoException & { dest?: string }): string {
  const { path, dest, syscall } = error;
  // Node reports whatever keeps it from making nested folders as ENOENT.
  const code = (error.code === 'ENOENT' && syscall === 'mkdir' && path && whyUnwritable(path)) || error.code || '';
  const message = code === error.code ? error.message : `${code}: cannot make the folder '${path}'`;
  const fault = FAULTS[code];
  if (!fault) return `${message}. Check that path, then try again.`;
  const culprits = placesOf(dest ?? path, fault === FULL);
  const where = fault === FULL && path ? ` The folder ${dirname(dest ?? path)} ${fault.state}.` : '';
  if (culprits.length === 0) return `${message}.${where} ${fault.remedy.replace(/, or$/, ', then try again.')}`;
  const states = culprits.map(({ name, dir }) => `The ${name} ${dir} ${fault.state}.`);
  const moves = culprits.map(({ move }) => move).join(', and ');
  return `${states.join(' ')} ${fault.remedy} choose another with ${moves}.\n(${message})`;
}

// A write that fails does not name its file, so then the folders are asked which of them is full.
function placesOf(path: string | undefined, isFull: boolean): Place[] {
  if (!path) return isFull ? places().filter(({ dir }) => whyUnwritable(dir) === 'ENOSPC') : [];
  const innermostFirst = places().sort((a, b) => b.dir.length - a.dir.length);
  const holder = innermostFirst.find(({ dir }) =>
    [dir, realPathIfExists(dir) ?? dir].some((form) => isWithin(form, path)),
  );
  // Making a folder fails at the first of its parents that is missing.
  const unmade = innermostFirst.filter(({ dir }) => isWithin(path, dir));
  return unmade.length > 0 ? unmade : holder ? [holder] : [];
}

function places(): Place[] {
  const fromSetting = (name: 'workspace' | 'notes', title: string): Place[] => {
    try {
      const given = givenSetting(name)?.origin === variableFor(name);
      const dir = setting(name);
      return dir ? [{ name: title, dir, move: given ? variableFor(name) : `\`xr config set ${name} FOLDER\`` }] : [];
    } catch {
      // The settings file itself may be what cannot be read.
      return [];
    }
  };
  return [
    ...fromSetting('workspace', 'workspace'),
    ...fromSetting('notes', 'notes folder'),
    { name: 'data folder', dir: dataDir(), move: 'XDG_DATA_HOME' },
    { name: 'cache folder', dir: cacheDir(), move: 'XDG_CACHE_HOME' },
    { name: 'settings folder', dir: configDir(), move: 'XDG_CONFIG_HOME' },
    { name: 'temporary folder', dir: tmpdir(), move: process.platform === 'win32' ? 'TEMP' : 'TMPDIR' },
  ];
}

/** The code with which a write to this folder, or to the nearest of its parents that exists, would fail. */
function whyUnwritable(dir: string): string | undefined {
  if (!existsSync(dir)) return dirname(dir) === dir ? undefined : whyUnwritable(dirname(dir));
  try {
    accessSync(dir, constants.W_OK);
    const { bavail, bsize, files, ffree } = statfsSync(dir);
    return bavail * bsize < NEARLY_FULL_BYTES || (files > 0 && ffree === 0) ? 'ENOSPC' : undefined;
  } catch (error) {
    return errnoOf(error);
  }
}
