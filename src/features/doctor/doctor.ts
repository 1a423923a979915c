import { paint, print, printJson, progress } from '../../base/terminal/output.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';
import type { Check } from './check.ts';
import { checkSetup } from './setup-checks.ts';
import { checkToolchains } from './toolchain-checks.ts';

const COLOURS = { ok: 'green', warn: 'yellow', fail: 'red' } as const;

/** Prints every check, and tells whether xr can do its job. */
export async function examine(tracks: string[], json: boolean): Promise<boolean> {
  progress('Checking');
  const checks = (await Promise.all([checkSetup(), checkToolchains(tracks)])).flat();
  if (json) printJson(checks);
  else print(render(checks));
  return checks.every(({ status }) => status !== 'fail');
}

function render(checks: Check[]): string {
  const width = Math.max(...checks.map(({ name }) => name.length));
  const lines = checks.map(
    ({ name, status, message }) =>
      `${paint(COLOURS[status], status.padEnd(4))}  ${harmlessLine(name).padEnd(width)}  ${harmless(message)}`,
  );
  return lines.join('\n');
}
