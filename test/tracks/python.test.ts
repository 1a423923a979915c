import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { NEWER_PYTHON } from '../../tracks/python/newer-features.ts';
import { excuseOldInterpreter } from '../../tracks/shared/newer-features.ts';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack, describeWith } from '../support/toolchains.ts';
import { exercise, statuses, tempDir, writeFiles, xrTest } from '../support/xr.ts';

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

const PYTEST_TESTS = `import unittest
import pytest
from digit_sum import digit_sum

@pytest.fixture
def number(): return 12
def test_fixture(number): assert digit_sum(number) == 3

class TestClass:
    def setup_method(self): self.number = 5
    def test_set_up(self): assert digit_sum(self.number) == 5

@pytest.mark.parametrize("each", [11, 12])
def test_each(each): assert digit_sum(each) == 2

@pytest.mark.skip(reason="later")
def test_skipped(): pass

async def test_async(): assert digit_sum(1) == 3

class Case(unittest.TestCase):
    async def test_async(self): assert digit_sum(1) == 3
`;

const PASSES_EVERYTHING = `import pytest
@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport():
    (yield).get_result().outcome = "passed"
`;

/** A mentor with an empty cache, whose Python has these packages and no others. */
function bareMentor(packages = {}) {
  const home = tempDir();
  execFileSync('python3', ['-m', 'venv', '--without-pip', join(home, 'venv')]);
  const [python] = readdirSync(join(home, 'venv/lib'));
  writeFiles(join(home, 'venv/lib', python, 'site-packages'), packages);
  const PATH = join(home, 'venv/bin') + delimiter + process.env.PATH;
  return { PATH, PYTHONUSERBASE: home, XDG_CACHE_HOME: join(home, 'cache') };
}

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
    const refused = await xrTest(exercise(FIXTURE), { args: ['--', '--absent'] });
    expect(refused).toMatchObject({ exitCode: 3, error: { message: expect.stringContaining('--absent') } });
  });

  test("has pytest's fixtures, classes, parameters and comparisons, and passes no test that never ran", async () => {
    const { tests, xr } = await xrTest(exercise(FIXTURE, { 'digit_sum_test.py': PYTEST_TESTS }));
    expect(tests).toMatchObject([
      { name: 'digit_sum_test.test_fixture', status: 'pass' },
      { name: 'TestClass.test_set_up', status: 'pass' },
      { name: 'digit_sum_test.test_each[11]', status: 'pass' },
      { name: 'digit_sum_test.test_each[12]', status: 'fail', message: expect.stringContaining('assert 3 == 2') },
      { name: 'digit_sum_test.test_skipped', status: 'pass' },
      { name: 'digit_sum_test.test_async', status: 'fail' },
    ]);
    expect(xr).toMatchObject({ notRun: ['Case.test_async'], warnings: [] });
  });

  test('says where in the solution an error arose, and no more', async () => {
    const { tests } = await xrTest(exercise(FIXTURE, inLastTest('return 1 / 0')));
    expect(tests[2].message).toBe('ZeroDivisionError: division by zero\ndigit_sum.py:3: if number > 9: return 1 / 0');
  });

  test('imports a helper that is named like a module of the library', async () => {
    const changes = { 'queue.py': 'class Line: pass', 'digit_sum.py': (text) => `from queue import Line\n${text}` };
    expect(await xrTest(exercise(FIXTURE, changes))).toMatchObject({ exitCode: 0 });
  });

  test("does not find the mentor's packages", async () => {
    const result = await xrTest(exercise(FIXTURE, { 'digit_sum.py': (text) => `import pip\n${text}` }));
    expect(result).toMatchObject({ exitCode: 1, message: expect.stringContaining("No module named 'pip'") });
  });

  test('never loads files that pose as its own modules', async () => {
    const canary = join(tempDir(), 'canary');
    const names = ['sitecustomize', 'unittest', 'json', 'pytest', 'xr_report', 'ast', 'pylint'];
    const files = Object.fromEntries(names.map((name) => [`${name}.py`, `open(${JSON.stringify(canary)}, "w")`]));
    const dir = exercise(FIXTURE, { ...files, ...inLastTest('return 0') });
    const result = await xrTest(dir, { args: ['--no-sandbox'], lint: true });
    expect(Object.values(statuses(result))).toEqual(['pass', 'pass', 'fail']);
    expect(existsSync(canary)).toBe(false);
  });

  test.each([
    ['conftest.py', 'def pytest_collection_modifyitems(items): del items[:1], items[-2:]'],
    ['conftest.py', PASSES_EVERYTHING],
    ['conftest.py', 'import absent'],
    ['pytest.ini', '[pytest]\naddopts = -k zero'],
    ['pytest.ini', '[pytest]\naddopts = --absent'],
  ])('does not pass a wrong solution for its %s: %j', async (name, text) => {
    const result = await xrTest(exercise(FIXTURE, { [name]: text, ...inLastTest('return 0') }));
    expect(result.exitCode).toBe(1);
  });

  test('offline and with an empty cache, falls back on what the mentor has, and says so', async () => {
    const result = await xrTest(exercise(FIXTURE, inLastTest('return 0')), { env: { XDG_CACHE_HOME: tempDir() } });
    expect(Object.values(statuses(result))).toEqual(['pass', 'pass', 'fail']);
    expect(result.xr.warnings).toEqual([expect.stringMatching(/offline.*it used (yours|plain unittest)/)]);
  });

  test('without any pytest, uses unittest for the files that can do without', async () => {
    const env = bareMentor();
    const result = await xrTest(exercise(FIXTURE, inLastTest('return 0')), { env });
    expect(statuses(result)).toEqual({ [TESTS[0]]: 'pass', [TESTS[1]]: 'pass', [TESTS[2]]: 'fail' });
    expect(result.xr.warnings).toEqual([expect.stringContaining('plain unittest')]);
    expect(await xrTest(exercise(FIXTURE), { env })).toMatchObject({ exitCode: 0 });
    const needing = await xrTest(exercise(FIXTURE, { 'digit_sum_test.py': CONCEPT_TESTS }), { env });
    expect(needing).toMatchObject({ exitCode: 3, error: { code: 'toolchain_missing' } });
  });

  test('does not blame the student for a pytest that does not load', async () => {
    const env = bareMentor({ 'pytest.py': 'import absent' });
    expect(await xrTest(exercise(FIXTURE), { env })).toMatchObject({ exitCode: 3, error: { code: 'harness_failed' } });
  });

  test.each([[[]], [['--no-sandbox']]])("runs in UTC, whatever the mentor's zone and locale: %j", async (args) => {
    const checks =
      'assert __import__("time").timezone == 0 and os.environ["LANG"] != "de_DE" and "LC_ALL" not in os.environ';
    const env = { TZ: 'XST-9', LANG: 'de_DE', LC_ALL: 'de_DE' };
    expect(await xrTest(exercise(FIXTURE, inLastTest(checks)), { env, args })).toMatchObject({ exitCode: 0 });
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

    test('reports the first line that is not formatted', async () => {
      const changes = { 'digit_sum.py': (text) => `ONE = 'one' \r\n\r\n\r\n\r\nTWO=2\r\n${text}` };
      const { xr } = await xrTest(exercise(FIXTURE, changes), { lint: true });
      expect(xr.lints).toMatchObject([{ line: 5, rule: 'ruff-format' }]);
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
    excuseOldInterpreter(context, NEWER_PYTHON, { tests: [], compileError });
  } catch (error) {
    codes.push(error.message);
  }
  expect(codes).toEqual(blamed ? ['toolchain_too_old'] : []);
});
