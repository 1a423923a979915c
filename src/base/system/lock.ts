import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errnoOf } from '../errors.ts';
import { hasEnded } from './abandoned.ts';
import { readText } from './files.ts';

const ABANDONED_AFTER_MS = 30_000;
// A holder writes its id at once, so a file that stays without one was left by a crash or a full disk.
const UNSIGNED_FOR_MS = 500;

/** Runs a short, synchronous action while no other xr holds the same lock. Ctrl-C cannot interrupt such an action. */
export async function withLock<Outcome>(file: string, action: () => Outcome): Promise<Outcome> {
  mkdirSync(dirname(file), { recursive: true });
  while (!take(file)) {
    if (isAbandoned(file)) rmSync(file, { force: true });
    else await sleep(20);
  }
  try {
    return action();
  } finally {
    rmSync(file, { force: true });
  }
}

function take(file: string): boolean {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (errnoOf(error) === 'EEXIST') return false;
    if (errnoOf(error) === 'ENOSPC' || errnoOf(error) === 'EDQUOT') rmSync(file, { force: true });
    throw error;
  }
}

function isAbandoned(file: string): boolean {
  const stat = statSync(file, { throwIfNoEntry: false });
  if (!stat) return false;
  const age = Math.abs(Date.now() - stat.mtimeMs);
  if (age > ABANDONED_AFTER_MS) return true;
  const holder = Number(readText(file));
  return holder > 0 ? hasEnded(holder) : age > UNSIGNED_FOR_MS;
}
