import { onTestFinished } from 'vitest';
import { openTerminal } from './tmux.ts';
import { describeWith } from './toolchains.ts';
import { tempDir, XR } from './xr.ts';

/** `describe` for suites that use a terminal. */
export const describeInTerminal = describeWith('tmux');

/** Starts xr in a pseudo-terminal, as a user from `mentor()` or `site()`. */
export function xrInTerminal(user, args, options = {}) {
  return inTerminal(user, [process.execPath, XR, ...args], options);
}

/** Starts any program in a pseudo-terminal that ends with the test. */
export async function inTerminal(user, argv, { cwd = user.home, env = {}, ...size } = {}) {
  const environment = { ...user.env, TMUX: undefined, NO_COLOR: undefined, ...env };
  const terminal = await openTerminal(argv, { dir: tempDir(), cwd, env: environment, ...size });
  onTestFinished(terminal.close);
  return terminal;
}
