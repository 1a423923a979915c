import { locate } from '../../base/programs/locate.ts';
import { MEGABYTE } from '../../base/system/units.ts';
import type { Limits } from './limits.ts';

// The kernel counts threads too. It is the backstop for a fork bomb that outruns xr's own count.
export const THREADS_PER_PROCESS = 8;

/** The command, prefixed so that the kernel enforces what it can: file size, no core dumps, and processes. */
export function withKernelLimits(argv: string[], limits: Limits, ownUserNamespace: boolean): string[] {
  const fileBytes = Math.ceil(limits['file-size'] * MEGABYTE);
  if (process.platform === 'win32') return argv;
  const prlimit = locate('/usr/bin/prlimit');
  if (!prlimit) {
    // The script is fixed, and the command reaches it as arguments: nothing is interpreted.
    return ['/bin/sh', '-c', 'ulimit -c 0; ulimit -f "$0"; exec "$@"', String(Math.ceil(fileBytes / 512)), ...argv];
  }
  // Outside a namespace, the count would take in all of the mentor's other processes.
  const tasks = ownUserNamespace ? [`--nproc=${Math.ceil(limits.processes) * THREADS_PER_PROCESS}`] : [];
  return [prlimit, `--fsize=${fileBytes}`, '--core=0', ...tasks, '--', ...argv];
}
