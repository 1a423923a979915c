import { spawn, spawnSync } from 'node:child_process';
import { onExit } from '../../base/system/cleanup.ts';
import type { Engine } from './engine.ts';
import type { Folders } from './folders.ts';

// The pipe closes however xr ends. A container that was still being created shows up only for a later try.
// If nothing came through the pipe, xr was killed and has left its folders too.
const SCRIPT = `
const { engine, removal, openUp, root } = JSON.parse(process.argv[1]);
const ask = (args) => require('node:child_process').spawnSync(engine, args, { timeout: 60000, windowsHide: true });
let wasKilled = true;
process.stdin.on('data', () => { wasKilled = false; }).on('close', async () => {
  for (const delay of [0, 2000, 8000]) {
    await new Promise((resolve) => setTimeout(resolve, delay));
    ask(removal);
  }
  if (!wasKilled) return;
  ask(openUp);
  require('node:fs').rmSync(root, { recursive: true, force: true });
});`;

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
export function guard(engine: Engine, name: string, { root, openUp }: Folders): Guardian {
  const removal = ['rm', '--force', '--volumes', ...(engine.kind === 'podman' ? ['--time', '0'] : []), name];
  const orders = JSON.stringify({ engine: engine.path, removal, openUp, root });
  const watcher = spawn(process.execPath, ['--eval', SCRIPT, '--', orders], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    windowsHide: true,
  });
  watcher.on('error', () => {}).unref();
  watcher.stdin.on('error', () => {});
  let isGone = false;
  const remove = onExit(() => {
    if (!isGone) spawnSync(engine.path, removal, { stdio: 'ignore', timeout: 20_000, windowsHide: true });
    watcher.stdin.write('.');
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
