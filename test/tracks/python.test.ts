import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { excuseOldPython } from '../../tracks/python/newer-features.ts';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack, describeWith } from '../support/toolchains.ts';
import { exercise, statuses, tempDir, xrTest } from '../support/xr.ts';

const FIXTURE = 'python/digit-sum';
const TESTS = ['zero', 'one_digit', 'many_digits'].map((name) => `DigitSumTest.test_${name}`);
const describePython = await describeTrack('python');

/** A solution that does something else in the last test. */
const inLastTest = (code) => ({
  'digit_sum.py': (text) => `import os, sys, unittest\n${text.replace(':\n', `:\n    if number > 9: ${code}\n`)}`,
});

const CONCEPT_TESTS = `import unittest
import pytest
from digit_sum import digit_sum

class DigitSumTest(unittest.TestCase):
    @pytest.mark.task(taskno=1)
    def test_small(self):
        assert digit_sum(3) == 3

    @pytest.mark.task(taskno=2)
    def test_variations(self):
        for number, expected in [(11, 2), (12, 4), (13, 4)]:
            with self.subTest(number=number):
                self.assertEqual(digit_sum(number), expected)

def test_plain_function():
    assert digit_sum(5) == 5
`;

describePython('python', () => {
  adapterSuite(FIXTURE, {
    tests: TESTS,
    failsLastTest: inLastTest('return 0'),
    doesNotCompile: { 'digit_sum.py': 'def digit_sum(:\n' },
    exitsEarly: inLastTest('os._exit(0)'),
    hangsInLastTest: inLastTest('__import__("time").sleep(999)'),
  });

  test('shows output with its test, and does not take it for a result', async () => {
    const result = await xrTest(exercise(FIXTURE, inLastTest('return print("test_many_digits ... pass")')));
    expect(result.tests.at(-1)).toMatchObject({ status: 'fail', output: 'test_many_digits ... pass' });
    expect(result.tests.at(-1).message).toMatch(/^AssertionError: None != 10/);
  });

  test('does not pass a solution that skips a test', async () => {
    const result = await xrTest(exercise(FIXTURE, inLastTest('raise unittest.SkipTest("extra-credit")')));
    expect(result).toMatchObject({ exitCode: 1, xr: { notRun: [TESTS[2]] } });
  });

  test('switches an ordinary skip on, and keeps extra credit out of the verdict', async () => {
    const skipped = (text) => text.replace('    def test_one', '    @unittest.skip("later")\n$&');
    const result = await xrTest(exercise(FIXTURE, { 'digit_sum_test.py': skipped }), { args: ['--optional'] });
    expect(result.exitCode).toBe(0);
    expect(Object.keys(statuses(result))).toEqual(TESTS);
    expect(result.xr.optional).toMatchObject([{ name: 'DigitSumTest.test_negative', status: 'error' }]);
  });

  test("understands pytest's task marks and plain functions, and reports subtests as one test", async () => {
    const { tests } = await xrTest(exercise(FIXTURE, { 'digit_sum_test.py': CONCEPT_TESTS }));
    expect(tests).toMatchObject([
      { task_id: 1, status: 'pass' },
      { task_id: 2, status: 'fail', message: expect.stringContaining('number=12') },
      { name: 'digit_sum_test.test_plain_function', status: 'pass' },
    ]);
  });

  test('selects tests with -k, which is no pass, and refuses an unknown option', async () => {
    const result = await xrTest(exercise(FIXTURE), { args: ['--', '-k', 'DIGITS and not (zero or one)'] });
    expect(result).toMatchObject({ exitCode: 1, tests: [{ name: TESTS[2], status: 'pass' }] });
    const refused = await xrTest(exercise(FIXTURE), { args: ['--', '--pdb'] });
    expect(refused).toMatchObject({ exitCode: 3, error: { message: expect.stringContaining('--pdb') } });
  });

  test('never loads files that pose as configuration or as its own modules', async () => {
    const canary = join(tempDir(), 'canary');
    const names = ['conftest', 'sitecustomize', 'unittest', 'json', 'pytest', 'xr_report', 'ast', 'pylint'];
    const files = Object.fromEntries(names.map((name) => [`${name}.py`, `open(${JSON.stringify(canary)}, "w")`]));
    const dir = exercise(FIXTURE, { ...files, ...inLastTest('return 0') });
    const result = await xrTest(dir, { args: ['--no-sandbox'], lint: true });
    expect(Object.values(statuses(result))).toEqual(['pass', 'pass', 'fail']);
    expect(existsSync(canary)).toBe(false);
  });

  test('finds the files of a download without config.json', async () => {
    const result = await xrTest(exercise(FIXTURE, { '.exercism/config.json': null, 'test_utils.py': '' }));
    expect(Object.keys(statuses(result))).toEqual(TESTS);
  });

  describeWith('ruff')('with ruff', () => {
    test("reports findings whatever the student's settings say", async () => {
      const changes = { 'digit_sum.py': (text) => `import os\n${text}`, 'ruff.toml': 'lint.ignore = ["F401"]' };
      const result = await xrTest(exercise(FIXTURE, changes), { lint: true });
      expect(result.exitCode).toBe(0);
      expect(result.xr.lints).toContainEqual(expect.objectContaining({ file: 'digit_sum.py', line: 1, rule: 'F401' }));
    });
  });
});

test.each([
  ['3.11.2', "ImportError: cannot import name 'batched' from 'itertools' (unknown location)", true],
  ['3.11.2', '  File "a.py", line 1\n    type Pair = tuple\n         ^^^^\nSyntaxError: invalid syntax', true],
  ['3.12.0', '  File "a.py", line 1\n    type Pair = = 1\n         ^^^^\nSyntaxError: invalid syntax', false],
  ['3.11.2', "ImportError: cannot import name 'batched' from 'digit_sum'", false],
])('on Python %s, %j is the fault of the toolchain: %s', (version, compileError, blamed) => {
  const codes = [];
  const context = { tool: () => ({ version }), warn: () => {}, cannotRun: (code) => new Error(code) };
  try {
    excuseOldPython(context, { tests: [], compileError });
  } catch (error) {
    codes.push(error.message);
  }
  expect(codes).toEqual(blamed ? ['toolchain_too_old'] : []);
});
