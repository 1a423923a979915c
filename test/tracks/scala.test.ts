import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const FIXTURE = 'scala/digit-sum';
const SOLUTION = 'src/main/scala/DigitSum.scala';
const whenNegative = (code) => ({ [SOLUTION]: (text) => text.replace(/require.*/, `if (number < 0) ${code}`) });

(await describeTrack('scala'))('scala', () => {
  adapterSuite(FIXTURE, {
    tests: ['one digit', 'many digits', 'a negative number'],
    failsLastTest: whenNegative('return 0'),
    doesNotCompile: whenNegative('new Missing()'),
    exitsEarly: whenNegative('System.exit(0)'),
    hangsInLastTest: whenNegative('Thread.sleep(1000000)'),
  });

  test('runs an ignored test only as an optional one, and shows warnings', async () => {
    const dir = exercise(FIXTURE, { [SOLUTION]: (text) => `import scala.util.Try\n${text}` });
    const { exitCode, xr } = await xrTest(dir, { args: ['--optional'], lint: true });
    expect(exitCode).toBe(0);
    expect(xr.optional).toMatchObject([{ name: 'the largest number', status: 'pass' }]);
    expect(xr.lints).toMatchObject([{ tool: 'scalac', file: SOLUTION, line: 1, message: 'unused import' }]);
  });
});
