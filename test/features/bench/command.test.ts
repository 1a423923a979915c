import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findCustomFile } from '../../../src/features/bench/build/custom-file.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise, mentor, tempDir, writeFiles } from '../../support/xr.ts';
import { workingCases, xrBench } from './run.ts';

const FIXTURE = 'python/digit-sum';
const BENCH_FILE = `benches/${FIXTURE}.py`;
const WRONG = { 'digit_sum.py': 'def digit_sum(number):\n    return 0\n' };
const WASTEFUL = { 'digit_sum.py': (text) => text.replace('    return', '    sum(range(20000))\n    return') };

function place(user, folder, changes = {}) {
  const dir = join(user.workspace, folder, FIXTURE);
  const handle = { '.exercism/metadata.json': (text) => text.replace('student', folder.split('/').at(-1) || 'mentor') };
  cpSync(exercise(FIXTURE, { ...handle, ...changes }), dir, { recursive: true });
  return dir;
}

(await describeTrack('python'))('xr bench', () => {
  test("compares with the mentor's solution by default, on the student's tests", async () => {
    const user = mentor();
    place(user, '', { 'digit_sum_test.py': (text) => text.replaceAll('def test_', 'def test_older_') });
    const result = await xrBench(exercise(FIXTURE, WASTEFUL), [], user);
    expect(workingCases(result)).toEqual(['test_many_digits', 'test_one_digit', 'test_zero']);
    expect(result.comparisons).toMatchObject([{ against: 'mine', role: 'mine', verdict: 'slower' }]);
  });

  test('compares with the previous iteration', async () => {
    const user = mentor();
    for (const number of [1, 2]) {
      cpSync(exercise(FIXTURE), join(user.data, `solutions/${'0'.repeat(32)}/iterations/${number}`), {
        recursive: true,
      });
    }
    const { comparisons } = await xrBench(exercise(FIXTURE), [], user);
    expect(comparisons).toMatchObject([{ against: 'previous', dir: expect.stringMatching(/1$/) }]);
  });

  test('calls an iteration that fails by its number', async () => {
    const user = mentor();
    for (const [number, changes] of [
      [1, WRONG],
      [2, {}],
    ]) {
      const kept = join(user.data, `solutions/${'0'.repeat(32)}/iterations/${number}`);
      cpSync(exercise(FIXTURE, changes), kept, { recursive: true });
    }
    const { exitCode, stderr } = await xrBench(exercise(FIXTURE), ['--against', 'previous'], user);
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('because iteration 1 fails its tests')]);
  });

  test('--against all leaves out the solution itself and those that fail', async () => {
    const user = mentor();
    place(user, 'users/right');
    place(user, 'users/wrong', WRONG);
    const result = await xrBench(place(user, 'users/student'), ['--against', 'all'], user);
    expect(result.comparisons.map(({ against }) => against)).toEqual(['right']);
    expect(result.warnings.join()).toContain('wrong fails its tests');
  });

  test("tells the mentor's edit from the student's code, and compares them by default", async () => {
    const user = mentor();
    const sent = join(user.data, `solutions/${'0'.repeat(32)}/iterations/1`);
    cpSync(exercise(FIXTURE, WASTEFUL), sent, { recursive: true });
    const edit = exercise(FIXTURE);
    const result = await xrBench(edit, [], user);
    expect(result.summary).toMatch(/^Your edit: .*faster than student's code/);
    const { stdout } = await user.xr(['bench', sent, '--against', edit, '--time', '1', '--markdown']);
    expect(stdout).toMatch(/slower than my edit.*\| Your solution \|/s);
  });

  test('names a rival that is missing, and goes on with the other', async () => {
    const user = mentor();
    const against = ['mine', place(user, 'users/right'), './nowhere'].flatMap((word) => ['--against', word]);
    const result = await xrBench(exercise(FIXTURE), against, user);
    expect(result).toMatchObject({ exitCode: 0, comparisons: [{ against: 'right' }] });
    expect(result.warnings.join('\n')).toMatch(/--against mine is left out.*--against .\/nowhere is left out/s);
  });

  test('times a failing solution only if forced', async () => {
    const dir = exercise(FIXTURE, WRONG);
    expect(await xrBench(dir)).toMatchObject({ exitCode: 1, cases: [], tests: { status: 'fail' } });
    expect(await xrBench(dir, ['--force'])).toMatchObject({ exitCode: 0, cases: [{ name: 'test_zero' }] });
  });

  test.each([
    [['--against', 'mine'], 'nothing_to_compare'],
    [['--against', 'previous'], 'nothing_to_compare'],
    [['--against', 'all'], 'nothing_to_compare'],
    [['--source', 'custom'], 'no_benchmark'],
    [['--source', 'exercise'], 'no_benchmark'],
    [['--markdown'], 'usage'],
  ])('%s is wrong usage here', async (args, code) => {
    expect(await xrBench(exercise(FIXTURE), args)).toMatchObject({ exitCode: 2, error: { code } });
  });

  test('refuses a solution of another exercise', async () => {
    const result = await xrBench(exercise(FIXTURE), ['--against', exercise('go/digit-sum')]);
    expect(result).toMatchObject({ exitCode: 2, error: { code: 'different_exercise' } });
  });

  test("names the mentor's file when it is broken", async () => {
    const user = mentor();
    writeFiles(user.data, { [BENCH_FILE]: 'def bench_x(:' });
    const { exitCode, error } = await xrBench(exercise(FIXTURE), [], user);
    expect(exitCode).toBe(3);
    expect(error.message).toContain(join(user.data, BENCH_FILE));
    expect(error.message).toContain('SyntaxError');
  });

  test('reads a file saved as UTF-16, and survives a case that exits', async () => {
    const user = mentor();
    const text =
      '\ufeff# coding: latin-1\r\nimport os\r\ndef bench_exits(): os._exit(0)\r\ndef bench_café(): return lambda: sum(range(99))\r\n';
    writeFiles(user.data, { [BENCH_FILE]: Buffer.from(text, 'utf16le') });
    const result = await xrBench(exercise(FIXTURE), [], user);
    expect(result).toMatchObject({ cases: [{ name: 'café' }], leftOut: [{ name: 'exits' }] });
  });
});

test.each([
  ['keeps what was saved', "require('fs').appendFileSync(process.argv[2], '# mine')", true],
  ['keeps no untouched template', '', false],
])('xr bench edit %s', async (_, script, isKept) => {
  const editor = join(writeFiles(tempDir(), { 'editor.cjs': script }), 'editor.cjs');
  const user = mentor({ EDITOR: `"${process.execPath}" "${editor}"` });
  expect((await user.xr(['bench', 'edit', exercise(FIXTURE)])).exitCode).toBe(0);
  const path = join(user.data, BENCH_FILE);
  expect(existsSync(path) && /import digit_sum[\s\S]*# mine$/.test(readFileSync(path, 'utf8'))).toBe(isKept);
});

test('an empty file of your own does not hide the bundled one', () => {
  vi.stubEnv('XR_DATA_DIR', writeFiles(tempDir(), { 'benches/c/luhn.c': '' }));
  onTestFinished(() => vi.unstubAllEnvs());
  expect(findCustomFile({ track: 'c', exercise: 'luhn' }, { extension: 'c' })).toMatchObject({ isOwn: false });
});
