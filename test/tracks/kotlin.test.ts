import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const FIXTURE = 'kotlin/digit-sum';
const SOLUTION = 'src/main/kotlin/DigitSum.kt';
const whenNegative = (code) => ({ [SOLUTION]: (text) => text.replace(/require.*/, `if (number < 0) ${code}`) });

(await describeTrack('kotlin'))('kotlin', () => {
  adapterSuite(FIXTURE, {
    tests: ['one digit', 'many digits', 'a negative number'],
    failsLastTest: whenNegative('return 0'),
    doesNotCompile: whenNegative('new Missing()'),
    exitsEarly: whenNegative('System.exit(0)'),
    hangsInLastTest: whenNegative('Thread.sleep(1000000)'),
  });

  test("shows the compiler's warnings", async () => {
    const dir = exercise(FIXTURE, { [SOLUTION]: (text) => text.replace('toString()', 'toString()!!') });
    const { xr } = await xrTest(dir, { lint: true });
    expect(xr.lints).toMatchObject([{ tool: 'kotlinc', file: SOLUTION, line: 3 }]);
  });
});
