import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack, describeWith } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const describePerl = await describeTrack('perl5');
const FIXTURE = 'perl5/double-up';
const ifNegative = (statement) => ({
  'lib/DoubleUp.pm': (code) => code.replace('return', () => `if ($number < 0) { ${statement} }\n    return`),
});
const using = (what) => ({ 'lib/DoubleUp.pm': (code) => code.replace('use strict', `use ${what}`) });

describePerl('perl5', () => {
  adapterSuite(FIXTURE, {
    tests: ['zero', 'positive numbers', 'a negative number'],
    failsLastTest: ifNegative('return 0'),
    doesNotCompile: ifNegative('$undeclared'),
    exitsEarly: ifNegative('print "ok 3\\n1..3\\n"; require POSIX; POSIX::_exit(0)'),
    hangsInLastTest: ifNegative('sleep'),
  });

  test('shows the comparison, the output and the task', async () => {
    const { tests } = await xrTest(exercise(FIXTURE, ifNegative('print "debug"; return 7')));
    expect(tests.map((test) => test.task_id)).toEqual([1, 1, 2]);
    expect(tests[2]).toMatchObject({ output: 'debug', message: expect.stringMatching(/7 +\| eq \| -8/) });
  });

  test('names the test that dies', async () => {
    const { tests } = await xrTest(exercise(FIXTURE, ifNegative('die "not yet"')));
    expect(tests[2]).toMatchObject({ status: 'error', message: expect.stringContaining('not yet') });
  });

  test.each([
    ['v5.98', 'toolchain_too_old'],
    ['Not::Installed::Here', 'toolchain_missing'],
  ])('does not blame the student for `use %s`', async (what, code) => {
    expect(await xrTest(exercise(FIXTURE, using(what)))).toMatchObject({ exitCode: 3, error: { code } });
  });

  test.each([using('strcit'), { 'lib/DoubleUp.pm': null }])('fails a module that cannot load: %#', async (changes) => {
    expect(await xrTest(exercise(FIXTURE, changes))).toMatchObject({ exitCode: 1, xr: { fault: 'compile' } });
  });

  describeWith('perlcritic')('perlcritic', () => {
    test('reports findings at their line', async () => {
      const { xr } = await xrTest(exercise(FIXTURE, ifNegative('return undef if 0')), { lint: true });
      expect(xr.lints).toMatchObject([{ file: 'lib/DoubleUp.pm', line: 11, tool: 'perlcritic' }]);
    });
  });
});
