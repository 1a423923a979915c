import { lstatSync, readdirSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { errnoOf } from '../errors.ts';
import { digest } from '../text/digest.ts';
import { removeTree } from './files.ts';

// After `kill -9` or a power cut no clean-up runs. So a temporary folder is named after its process, for a later one.

const OWNED_NAME = /pid(\d+)_([0-9a-f]{6})-\w{6}$/;
/** For a folder from another machine or container, whose process cannot be asked for. */
const ABANDONED_AFTER_MS = 7 * 24 * 60 * 60 * 1000;

/** The part of a temporary folder's name that tells whose it is. */
export function ownerMark(): string {
  return `pid${process.pid}_${machineTag()}-`;
}

/** Removes the folders that start with `prefix` and whose process is gone. */
export function removeAbandoned(parent: string, prefix: string): void {
  for (const name of attempt(() => readdirSync(parent)) ?? []) {
    const [, pid, machine] = (name.startsWith(prefix) && OWNED_NAME.exec(name)) || [];
    if (!pid) continue;
    attempt(() => {
      const stat = lstatSync(join(parent, name));
      const isOwn = stat.isDirectory() && stat.uid === (process.getuid?.() ?? stat.uid);
      const isGone = machine === machineTag() ? hasEnded(Number(pid)) : Date.now() - stat.mtimeMs > ABANDONED_AFTER_MS;
      if (isOwn && isGone) removeTree(join(parent, name));
    });
  }
}

export function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return errnoOf(error) === 'ESRCH';
  }
}

/** A process id means something only on one machine, and there in one namespace. */
function machineTag(): string {
  return digest([hostname(), attempt(() => readlinkSync('/proc/self/ns/pid'))]).slice(0, 6);
}

function attempt<Outcome>(action: () => Outcome): Outcome | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
