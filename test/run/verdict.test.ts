import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge } from '../../src/run/verdict.ts';
import { reconcile } from '../../tracks/shared/reconcile.ts';

const LIMITS = { time: 5 };
const ran = (ok) => [{ step: { title: 'Running the tests' }, result: { ok, exitCode: ok ? 0 : 1, output: '' } }];
const verdictOf = (outcome, { ok = true, limit } = {}) =>
  judge({ outcome, steps: ran(ok), limit }, LIMITS, (text) => text);
const PASSED = { name: 'a', status: 'pass' };

test.each([
  ['no tests', { tests: [] }, {}, 'error', 'no-tests'],
  ['only optional tests', { tests: [{ name: 'a', status: 'optional' }] }, {}, 'error', 'no-tests'],
  ['a test left skipped', { tests: [PASSED, { name: 'b', status: 'not-run' }] }, {}, 'fail', 'not-run'],
  ['a runner that never ended', { tests: [PASSED], crash: '' }, {}, 'fail', 'crash'],
  ['a failing exit code', { tests: [PASSED] }, { ok: false }, 'fail', 'crash'],
  ['a limit', { tests: [PASSED] }, { limit: 'time' }, 'fail', 'limit'],
  ['a compile error', { tests: [], compileError: 'x' }, {}, 'error', 'compile'],
])('%s is not a pass', (_name, outcome, run, status, fault) => {
  expect(verdictOf(outcome, run)).toMatchObject({ status, fault, message: expect.any(String) });
});

test('a clean run passes exactly when it has a passed test and nothing but optional ones besides', () => {
  const status = fc.constantFrom('pass', 'pass', 'optional', 'fail', 'error', 'unfinished', 'not-run');
  fc.assert(
    fc.property(fc.array(status, { maxLength: 4 }), (statuses) => {
      const required = statuses.filter((value) => value !== 'optional');
      const verdict = verdictOf({ tests: statuses.map((value) => ({ name: 'a', status: value })) });
      expect(verdict.status === 'pass').toBe(required.length > 0 && required.every((value) => value === 'pass'));
    }),
  );
});

test("a test's output is cut to Exercism's 500 characters", () => {
  expect(verdictOf({ tests: [{ ...PASSED, output: 'x'.repeat(900) }] }).tests[0].output).toHaveLength(500);
});

test('a declared test without a result did not run', () => {
  const declared = [{ name: 'b' }, { name: 'a' }, { name: 'a' }, { name: 'c', optional: true }];
  const tests = reconcile(declared, [PASSED, { name: 'extra', status: 'fail' }]);
  expect(tests.map(({ name, status }) => `${name} ${status}`)).toEqual([
    'b not-run',
    'a pass',
    'a not-run',
    'c optional',
    'extra fail',
  ]);
});

test('a write that a runtime reports as too large names the file size limit', () => {
  const tests = [{ name: 'writes', status: 'error', message: 'OSError: [Errno 27] File too large' }];
  expect(judge({ outcome: { tests }, steps: [] }, { 'file-size': 1 }, String)).toMatchObject({
    status: 'fail',
    limit: 'file-size',
    message: expect.stringContaining('max-file-size'),
  });
});
