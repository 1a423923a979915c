import { unableError } from '../../base/errors.ts';
import { setting } from '../../base/settings/read.ts';
import { tryBubblewrap } from './bubblewrap.ts';
import { requireConsent } from './consent.ts';
import type { NoSandbox, Sandbox } from './sandbox.ts';
import { trySeatbelt } from './seatbelt.ts';

/** This system's sandbox, found by trying it. */
export async function detectSandbox(): Promise<Sandbox | NoSandbox> {
  if (process.platform === 'linux') return tryBubblewrap();
  if (process.platform === 'darwin') return trySeatbelt();
  return { problem: 'xr has none for this system. On Windows, use Docker or Podman, or run xr inside WSL 2' };
}

export interface SandboxOptions {
  /** False for `--no-sandbox`. */
  sandbox: boolean;
  /** Asks nothing. */
  quiet?: boolean;
  warn(message: string): void;
}

/** The sandbox to use under the `sandbox` setting, if any. The mentor's own code runs without one unasked. */
export async function chooseSandbox(options: SandboxOptions, isOwnCode: boolean): Promise<Sandbox | undefined> {
  const mode = options.sandbox ? setting('sandbox') : 'off';
  if (mode === 'off') return undefined;
  const detected = await detectSandbox();
  if (!('problem' in detected)) return detected;
  if (mode === 'require') throw unableError('sandbox_unavailable', `A sandbox is required, but ${detected.problem}`);
  if (mode === 'auto' && !isOwnCode) await requireConsent(detected, options.quiet);
  options.warn(`Running without a sandbox: ${detected.problem}`);
  return undefined;
}
