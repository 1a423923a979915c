import { unableError } from '../../base/errors.ts';
import { setting } from '../../base/settings/read.ts';
import { tryBubblewrap } from './bubblewrap.ts';
import type { NoSandbox, Sandbox } from './sandbox.ts';
import { trySeatbelt } from './seatbelt.ts';

/** This system's sandbox, found by trying it. */
export async function detectSandbox(): Promise<Sandbox | NoSandbox> {
  if (process.platform === 'linux') return tryBubblewrap();
  if (process.platform === 'darwin') return trySeatbelt();
  return { problem: 'xr has none for this system. On Windows, run xr inside WSL 2 with bubblewrap' };
}

/** The sandbox to use under the `sandbox` setting, if any. */
export async function chooseSandbox(wanted: boolean, warn: (message: string) => void): Promise<Sandbox | undefined> {
  const mode = wanted ? setting('sandbox') : 'off';
  if (mode === 'off') return undefined;
  const detected = await detectSandbox();
  if (!('problem' in detected)) return detected;
  if (mode === 'require') throw unableError('sandbox_unavailable', `A sandbox is required, but ${detected.problem}`);
  warn(`Running without a sandbox: ${detected.problem}`);
  return undefined;
}
