import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { normaliseArguments } from '../../src/cli/arguments.ts';
import { uuidIn } from '../../src/target/uuid.ts';
import { site, UUID } from '../support/site.ts';
import { mentor } from '../support/xr.ts';

const DASHED = '3F2A9C0E-5B7D-4E1F-8A6C-2B9D0E4F7A13';
const LINE = `exercism download --uuid=${UUID}`;
const normalise = (line) => normaliseArguments(line.split(' '), ['test', 'download', 'diff', 'note:edit']);

test.each([
  ...[UUID, DASHED, ` ${UUID}\r\n`, LINE, `$ ${LINE} --force`, `\`${LINE}\``, `exercism download --uuid "${DASHED}"`],
  ...[`exercism.exe d -u ${UUID}`, `https://exercism.org/solutions/${UUID}`, `exercism.io/my/solutions/${UUID}#top`],
  `https://exercism.io/mentor/solutions/${DASHED}?iteration_idx=2`,
])('%j holds the uuid', (target) => {
  expect(uuidIn(target)).toBe(UUID);
});

test.each([
  `https://exercism.org/mentoring/requests/${UUID}`,
  `https://exercism.org/mentoring/discussions/${UUID}`,
  'https://exercism.org/tracks/rust/exercises/luhn/solutions/student',
  'exercism download --track=rust --exercise=luhn',
  `${LINE}0`,
])('%s gets an explanation of where the uuid is', (target) => {
  expect(() => uuidIn(target)).toThrow(/copy the line `exercism download --uuid/);
});

test('any uuid is read in any case, and a path is never one', () => {
  fc.assert(
    fc.property(fc.mixedCase(fc.uuid()), (uuid) => {
      expect(uuidIn(uuid)).toBe(uuid.toLowerCase().replaceAll('-', ''));
      expect(uuidIn(`./solutions/${uuid}`)).toBeUndefined();
    }),
  );
});

test.each([
  [LINE, ['test', LINE]],
  [`t exercism download --uuid ${UUID} --json`, ['test', `exercism download --uuid ${UUID}`, '--json']],
  [`--json ${LINE} --force -- -u x`, ['test', '--json', `${LINE} --force`, '--', '-u', 'x']],
  [`download --uuid=${UUID}`, ['download', LINE]],
  [`test -- ${LINE}`, ['test', '--', ...LINE.split(' ')]],
])('xr %s', (line, expected) => {
  expect(normalise(line)).toEqual(expected);
});

test.each([
  ['tset', 'test'],
  ['donwload', 'download'],
  ['dif', 'diff'],
  ['nots', 'note'],
])('xr %s suggests %s', (typed, meant) => {
  expect(() => normalise(typed)).toThrow(`Did you mean: xr ${meant}`);
});

test.each([
  [['test'], 'not_an_exercise', 'nothing has been downloaded yet'],
  [['.'], 'not_an_exercise', 'is not an exercise'],
  [[UUID.slice(1)], 'invalid_target', '31 hex digits'],
  [['no/such/folder'], 'invalid_target', 'neither a uuid nor a folder'],
  [['tset'], 'usage', 'Did you mean'],
])('xr %j is wrong usage', async (args, code, words) => {
  const { exitCode, stdout } = await mentor().xr([...args, '--json']);
  expect(exitCode).toBe(2);
  expect(JSON.parse(stdout).error).toEqual({ code, message: expect.stringContaining(words) });
});

test('the default is the exercise around the current folder, else the last download, and xr says which', async () => {
  const { xr, publish, dir } = await site();
  await xr(['download', ...LINE.split(' ')]);
  publish({}, { handle: 'other', id: '0'.repeat(32) });
  const { stdout: last } = await xr(['download', '0'.repeat(32)]);
  expect((await xr(['diff'])).stderr).toContain(`Using other's python/leap, the last download: ${last}`);
  expect((await xr(['diff'], { cwd: join(dir, '.exercism') })).stderr).toContain(
    `student's python/leap, the exercise around this folder: ${dir}`,
  );
  rmSync(last, { recursive: true });
  expect(await xr(['diff'])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('is gone') });
});
