import { mentor } from '../../support/xr.ts';

/** Runs `xr bench --json` with a short time, and returns its document with the exit code. */
export async function xrBench(dir, args = [], { xr } = mentor()) {
  const { exitCode, stdout, stderr } = await xr(['bench', dir, '--json', '--time', '1', ...args]);
  return { exitCode, stderr, ...JSON.parse(stdout) };
}

/** The cases that work. A busy machine may have had no time for some of them. */
export function workingCases({ cases, leftOut }) {
  return [...cases, ...leftOut.filter(({ reason }) => reason.includes('no time'))].map(({ name }) => name).sort();
}

export function reasons({ leftOut }) {
  return Object.fromEntries(leftOut.map(({ name, reason }) => [name, reason]));
}
