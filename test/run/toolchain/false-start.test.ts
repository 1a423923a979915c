import { join } from 'node:path';
import { expect, test } from 'vitest';
import { refuseFalseStart } from '../../../src/run/toolchain/false-start.ts';
import { ROOT } from '../../support/xr.ts';

const HARNESS = join(ROOT, 'tracks/demo/harness/run.x');
const FILES = { solution: ['src/twice.x'], test: ['twice_test.x'] };

/** The code of the error for a run whose one step failed with this output, if there is one. */
function errorFor(output, { outcome = { tests: [] }, runnerArgs = [] } = {}) {
  const step = { args: ['--tap', '--format=silent', '-Wextra', HARNESS, ...runnerArgs] };
  try {
    refuseFalseStart({ outcome, steps: [{ step, result: { ok: false, output } }] }, FILES, runnerArgs);
  } catch (error) {
    return error.code;
  }
}

test.each([
  "Error: Bad command line option '--tap'",
  "main: unrecognized option `--format=silent'",
  'Unknown option "--tap".',
  "cc: error: unrecognized command-line option '-Wextra'; did you mean '-W'?",
  '** (OptionParser.ParseError) 1 error found!\n--format : Unknown option',
  `${HARNESS}:3:1: error: expected a type`,
])("is not the student's fault: %s", (output) => expect(errorFor(output)).toBe('harness_failed'));

test.each([
  "grep: unrecognized option '--taps'",
  'twice.x:1:1: error: invalid argument to twice',
  `twice.x:1: undefined name\n  from ${HARNESS}:3`,
  'Segmentation fault',
])('stays a failure of the solution: %s', (output) => expect(errorFor(output)).toBeUndefined());

test("names the mentor's own flag as theirs", () => {
  expect(errorFor('invalid option: --fast', { runnerArgs: ['--fast'] })).toBe('unsupported');
});

test('says nothing once a test has a result, unless that is only an exit code', () => {
  const tests = [{ name: 'a', status: 'fail' }];
  expect(errorFor('unknown option --tap', { outcome: { tests } })).toBeUndefined();
  expect(errorFor('unknown option --tap', { outcome: { tests, exitCodeOnly: true } })).toBe('harness_failed');
});
