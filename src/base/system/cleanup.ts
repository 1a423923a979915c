import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { removeTree } from './files.ts';

const pending = new Set<() => void>();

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

/** A private folder that is gone when xr exits, at the latest. */
export function temporaryFolder(prefix = 'xr-', parent: string = tmpdir()): TemporaryFolder {
  const path = realpathSync.native(mkdtempSync(join(parent, prefix)));
  return { path, remove: onExit(() => removeTree(path)) };
}
