import { paint, print, printJson, progress, wrapped } from '../../base/terminal/output.ts';
import { visibleLength } from '../../base/terminal/wrap.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';
import { imageInventory } from '../../run/container/inventory.ts';
import { type Check, check } from './check.ts';
import { examineEngines } from './container-checks.ts';
import { checkRepositories } from './repository-checks.ts';
import { checkSetup } from './setup-checks.ts';
import { checkToolchains } from './toolchain-checks.ts';

const COLOURS = { ok: 'green', warn: 'yellow', fail: 'red' } as const;

/** Prints every check, and tells whether xr can do its job. */
export async function examine(tracks: string[], json: boolean): Promise<boolean> {
  progress('Checking');
  const stock = imageInventory();
  const containers = check('containers', async () => examineEngines(await stock));
  const groups = [checkSetup(), containers, checkToolchains(tracks, stock), checkRepositories(tracks)];
  const checks = (await Promise.all(groups)).flat();
  if (json) printJson(checks);
  else print(render(checks));
  return checks.every(({ status }) => status !== 'fail');
}

function render(checks: Check[]): string {
  const width = Math.max(...checks.map(({ name }) => name.length));
  const lines = checks.map(({ name, status, message }) => {
    const label = `${paint(COLOURS[status], status.padEnd(4))}  ${harmlessLine(name).padEnd(width)}  `;
    return wrapped(label + harmless(message), visibleLength(label));
  });
  return lines.join('\n');
}
