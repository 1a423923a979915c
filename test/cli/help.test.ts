import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mentor, ROOT } from '../support/xr.ts';

const VISIBLE = Object.values(JSON.parse(readFileSync(join(ROOT, 'oclif.manifest.json'), 'utf8')).commands)
  .filter(({ hidden }) => !hidden)
  .map(({ id }) => id.replace(':', ' '))
  .sort();

test.each([[[]], [['--help']], [['-h']], [['help']], [['h']]])('xr %j leads with the main job', async (args) => {
  const { exitCode, stdout } = await mentor().xr(args);
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(/^USAGE\n {2}\$ xr UUID /m);
  expect(stdout.match(/^ {2}[a-z]+(?= {2})/gm).map((line) => line.trim())).toEqual(
    VISIBLE.filter((name) => !name.includes(' ')),
  );
});

test.each(VISIBLE)('xr help %s has an example', async (name) => {
  const { exitCode, stdout } = await mentor().xr(['help', ...name.split(' ')]);
  expect(exitCode).toBe(0);
  expect(stdout).toContain(`USAGE\n  $ xr ${name}`);
  expect(stdout).toMatch(/^EXAMPLES?\n.*\$ xr /ms);
});
