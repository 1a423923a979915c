import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeTrack } from '../../support/toolchains.ts';
import { exercise, mentor, writeFiles } from '../../support/xr.ts';
import { ACRONYM, BINARY_SEARCH, LUHN, pasteTest, pythonSolution } from './python-exercises.ts';

async function fuzz(dir, args = [], { xr } = mentor()) {
  const { exitCode, stdout } = await xr(['fuzz', dir, '--json', ...args]);
  return { exitCode, ...JSON.parse(stdout) };
}

(await describeTrack('python'))('xr fuzz', () => {
  test('shows the smallest failing input, and the same one again', async () => {
    const dir = pythonSolution('acronym', ACRONYM.wrong);
    const { exitCode, stdout } = await mentor().xr(['fuzz', dir]);
    expect(stdout).toMatch(
      /Wrong answer.*\n {2}abbreviate\(".{5,9}"\)\n {2}gives +".*[("].*"\n {2}should be +"[A-Z]{2}"/,
    );
    expect(exitCode).toBe(1);
    expect((await mentor().xr(['fuzz', pythonSolution('acronym', ACRONYM.wrong)])).stdout).toBe(stdout);
  });

  test('claims no more of a right solution than what was tried, and tries more for --time', async () => {
    const dir = pythonSolution('acronym', `${ACRONYM.right}print("start\\nanswer 1")\n`);
    const usual = await fuzz(dir, ['--seed', '9']);
    expect(usual).toMatchObject({ exitCode: 0, status: 'none', seed: 9, counterexamples: [] });
    expect(usual.inputs).toBeGreaterThan(1000);
    expect((await fuzz(dir, ['--seed', '9', '--time', '4'])).inputs).toBeGreaterThan(usual.inputs);
  });

  test.each([
    [
      'wrong-answer',
      'binary-search',
      BINARY_SEARCH,
      'accepting',
      { call: 'find([2], 1)', actual: '0', expected: null },
    ],
    [
      'crash',
      'binary-search',
      BINARY_SEARCH,
      'crashing',
      { isError: true, actual: expect.stringMatching(/^IndexError/) },
    ],
    ['changed-argument', 'binary-search', BINARY_SEARCH, 'changing', { actual: '[4, 2]', expected: '[2, 4]' }],
    ['second-call', 'luhn', LUHN, 'forgetful', { call: expect.stringContaining('number.valid()') }],
  ])('finds a %s, and offers a test that only that solution fails', async (fault, slug, solutions, name, facts) => {
    const [wrong, right] = [solutions[name], solutions.right].map((code) => pythonSolution(slug, code));
    const [found] = (await fuzz(wrong)).counterexamples;
    expect(found).toMatchObject({ fault, ...facts });
    for (const dir of [wrong, right]) pasteTest(dir, slug, found.test);
    expect(await fuzz(wrong)).toMatchObject({ exitCode: 1, failed: true, inputs: 0 });
    expect(await fuzz(right)).toMatchObject({ exitCode: 0, status: 'none' });
  });

  test('finds an endless loop', async () => {
    const { counterexamples } = await fuzz(pythonSolution('binary-search', BINARY_SEARCH.endless));
    expect(counterexamples).toMatchObject([{ fault: 'no-answer', call: 'find([2, 4], 5)', actual: null }]);
  });

  test('says nothing of a rule that the tests never asked for', async () => {
    const knowsNoHyphens = ACRONYM.right.replace('phrase.upper()', 'phrase.upper().replace("-", "")');
    expect(await fuzz(pythonSolution('acronym', knowsNoHyphens))).toMatchObject({ status: 'none' });
  });

  test('blames nobody for another signature, or for an exercise that it does not know', async () => {
    const renamed = await fuzz(pythonSolution('acronym', ACRONYM.wrong.replace('abbreviate', 'shorten')));
    expect(renamed).toMatchObject({
      exitCode: 0,
      status: 'no-fit',
      inputs: 0,
      reason: expect.stringContaining('NameError'),
    });
    expect(await fuzz(exercise('python/digit-sum'))).toMatchObject({ exitCode: 0, status: 'not-covered', inputs: 0 });
  });

  test("keeps a solution's escape codes out of the terminal", async () => {
    const code =
      'def find(items, value):\n    if len(items) == 3:\n        raise OSError("\\x1b[2J")\n    return items.index(value)\n';
    const { stdout } = await mentor().xr(['fuzz', pythonSolution('binary-search', code)]);
    expect(stdout).toContain('OSError: \\x1b[2J');
  });

  const DIGIT_SUM = `export default { total: {
    parameters: ['number'], plain: [[12]], answer: (number: number) => [...String(number)].reduce((sum, digit) => sum + +digit, 0),
    kinds: { numbers: { rule: 'Digits are added.', draw: (random, size) => [random.integer(0, 10 ** size)] } },
  } };`;

  test("takes the mentor's own description and binding, however they were saved, and sees an edit", async () => {
    const own = mentor();
    const dir = exercise('python/digit-sum');
    const binding = (code) => ({ 'python/digit-sum.ts': `export default { calls: { total: '${code}' } };\r\n` });
    const folder = join(own.data, 'exercises');
    writeFiles(folder, {
      'digit-sum.ts': Buffer.from(`\ufeff${DIGIT_SUM}`, 'utf16le'),
      ...binding('digit_sum($number)'),
    });
    expect(await fuzz(dir, [], own)).toMatchObject({ status: 'none' });
    writeFiles(folder, binding('digit_sum($number % 1000)'));
    expect(await fuzz(dir, [], own)).toMatchObject({ status: 'found' });
  });

  test.each([
    ['throws', DIGIT_SUM.replace('random.integer', 'random.nothing'), 'random.nothing is not a function'],
    ['lacks a part', DIGIT_SUM.replace('plain:', 'plane:'), 'needs some `plain` inputs'],
    ['does not parse', 'export default {', 'digit-sum.ts'],
  ])("a description that %s is not the student's fault", async (_, text, cause) => {
    const { xr, data } = mentor();
    writeFiles(data, { 'exercises/digit-sum.ts': text });
    const { exitCode, stderr } = await xr(['fuzz', exercise('python/digit-sum')]);
    expect(stderr).toContain(cause);
    expect(stderr).toContain(join(data, 'exercises/digit-sum.ts'));
    expect(exitCode).toBe(3);
  });
});
