import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ownerMark, removeAbandoned } from './abandoned.ts';
import { removeTree } from './files.ts';

const pending = new Set<() => void>();
const swept = new Set<string>();

/** Runs `action` if xr exits first, also on Ctrl-C. The returned function runs it now instead. */
export function onExit(action: () => void): () => void {
  if (!process.listeners('exit').includes(runPending)) process.on('exit', runPending);
  pending.add(action);
  return () => {
    if (pending.delete(action)) action();
  };
}

// Newest first, so that a process dies before its folder is removed.
function runPending(): void {
  for (const action of [...pending].reverse()) {
    try {
      action();
    } catch {
      // One failure must not keep the others from running.
    }
  }
  pending.clear();
}

export interface TemporaryFolder {
  path: string;
  remove(): void;
}

/** A private folder that is gone when xr exits. If xr is killed, the next run that makes one like it removes it. */
export function temporaryFolder(prefix = 'xr-', parent: string = tmpdir()): TemporaryFolder {
  if (!swept.has(join(parent, prefix))) removeAbandoned(parent, prefix);
  swept.add(join(parent, prefix));
  const path = realpathSync.native(mkdtempSync(join(parent, prefix + ownerMark())));
  return { path, remove: onExit(() => removeTree(path)) };
}
