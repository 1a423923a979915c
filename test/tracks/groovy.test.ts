import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const FIXTURE = 'groovy/digit-sum';
const SOLUTION = 'src/main/groovy/DigitSum.groovy';
const whenNegative = (code) => ({ [SOLUTION]: (text) => text.replace(/if .*/, `if (number < 0) ${code}`) });

(await describeTrack('groovy'))('groovy', () => {
  adapterSuite(FIXTURE, {
    tests: ['one digit', 'many digits', 'a negative number'],
    failsLastTest: whenNegative('return 0'),
    doesNotCompile: whenNegative('new Missing()'),
    exitsEarly: whenNegative('System.exit(0)'),
    hangsInLastTest: whenNegative('Thread.sleep(1000000)'),
  });

  test('fails a feature for one row of its table, and names the row', async () => {
    const result = await xrTest(exercise(FIXTURE, { [SOLUTION]: (text) => text.replace('sum()', 'sum() % 11') }));
    expect(result.tests[1]).toMatchObject({ status: 'fail', message: expect.stringContaining('number: 99') });
  });
});
