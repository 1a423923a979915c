import { spawn, spawnSync } from 'node:child_process';
import { onExit } from '../../base/system/cleanup.ts';
import type { Engine } from './engine.ts';

// The pipe closes however xr ends. A container that was still being created shows up only for a later try.
const SCRIPT = `
const [engine, ...args] = process.argv.slice(1);
const remove = () => require('node:child_process').spawnSync(engine, args, { windowsHide: true });
process.stdin.resume().on('close', () => { for (const delay of [0, 2000, 10000]) setTimeout(remove, delay); });`;

export interface Guardian {
  /** The container ended by itself, and the engine has removed it. */
  dismiss(): void;
  /** Ends and removes the container now. */
  remove(): void;
}

/**
 * Sees to it that a container does not outlive xr, not even after `kill -9`. Ending the engine's client is not enough,
 * since the container is not its child.
 */
export function guard(engine: Engine, name: string): Guardian {
  const removal = ['rm', '--force', '--volumes', ...(engine.kind === 'podman' ? ['--time', '0'] : []), name];
  const watcher = spawn(process.execPath, ['--eval', SCRIPT, '--', engine.path, ...removal], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    windowsHide: true,
  });
  watcher.on('error', () => {}).unref();
  let isGone = false;
  const remove = onExit(() => {
    if (!isGone) spawnSync(engine.path, removal, { stdio: 'ignore', timeout: 20_000, windowsHide: true });
    watcher.stdin.destroy();
  });
  return {
    remove,
    dismiss() {
      isGone = true;
      watcher.kill('SIGKILL');
      remove();
    },
  };
}
