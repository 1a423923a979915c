import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack, describeWith } from '../support/toolchains.ts';
import { exercise, statuses, xrTest } from '../support/xr.ts';

const describeScheme = await describeTrack('scheme');
const FIXTURE = 'scheme/double-up';
const ifNegative = (form) => ({
  'double-up.scm': (code) => code.replace('(* number 2)', `(if (negative? number) ${form} (* number 2))`),
});

describeScheme('scheme', () => {
  adapterSuite(FIXTURE, {
    tests: ['zero', 'positive "21"', 'negative'],
    failsLastTest: ifNegative('(begin (display "=== pass: negative\\n") 0)'),
    doesNotCompile: { 'double-up.scm': '(define (double-up number)' },
    exitsEarly: ifNegative('(exit 0)'),
    hangsInLastTest: ifNegative('(let again () (again))'),
  });

  test('shows a failure with its values and its test', async () => {
    const { tests } = await xrTest(exercise(FIXTURE, ifNegative('7')));
    expect(tests[2]).toMatchObject({
      message: 'expected: -8\nactual:   7',
      test_code: `(test-success "negative" = double-up '(-4) -8)`,
    });
  });

  describeWith('chezscheme')('chez', () => {
    test('passes a solution that only Chez can run', async () => {
      expect(await xrTest(exercise(FIXTURE, ifNegative('(fx* (add1 (sub1 number)) 2)')))).toMatchObject({
        exitCode: 0,
      });
    });
  });

  describeWith('guile')('guile', () => {
    test('passes a solution that only Guile can run', async () => {
      expect(await xrTest(exercise(FIXTURE, ifNegative('(* number (integer-expt 2 1))')))).toMatchObject({
        exitCode: 0,
      });
    });

    test('switches on the skipped tests of SRFI 64', async () => {
      const tests = `(use-modules (srfi srfi-64)) (load "double-up.scm") (test-begin "all")
        (test-eqv "right" 2 (double-up 1)) (test-skip "wrong") (test-eqv "wrong" 3 (double-up 1)) (test-end "all")`;
      expect(statuses(await xrTest(exercise(FIXTURE, { 'test.scm': tests })))).toEqual({
        right: 'pass',
        wrong: 'fail',
      });
    });
  });
});
