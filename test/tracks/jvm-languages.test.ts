import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

const [describeKotlin, describeGroovy, describeScala] = await Promise.all(
  ['kotlin', 'groovy', 'scala'].map(describeTrack),
);

/** `guard` matches the line of the solution that refuses a negative number. */
function digitSumSuite(fixture, solution, guard) {
  const whenNegative = (code) => ({ [solution]: (text) => text.replace(guard, `if (number < 0) ${code}`) });
  adapterSuite(fixture, {
    tests: ['one digit', 'many digits', 'a negative number'],
    failsLastTest: whenNegative('return 0'),
    doesNotCompile: whenNegative('new Missing()'),
    exitsEarly: whenNegative('System.exit(0)'),
    hangsInLastTest: whenNegative('Thread.sleep(1000000)'),
  });
}

describeKotlin('kotlin', () => {
  const fixture = 'kotlin/digit-sum';
  const solution = 'src/main/kotlin/DigitSum.kt';
  digitSumSuite(fixture, solution, /require.*/);

  test("shows the compiler's warnings", async () => {
    const dir = exercise(fixture, { [solution]: (text) => text.replace('toString()', 'toString()!!') });
    const { xr } = await xrTest(dir, { lint: true });
    expect(xr.lints).toMatchObject([{ tool: 'kotlinc', file: solution, line: 3 }]);
  });
});

describeGroovy('groovy', () => {
  const fixture = 'groovy/digit-sum';
  const solution = 'src/main/groovy/DigitSum.groovy';
  digitSumSuite(fixture, solution, /if .*/);

  test('fails a feature for one row of its table, and names the row', async () => {
    const result = await xrTest(exercise(fixture, { [solution]: (text) => text.replace('sum()', 'sum() % 11') }));
    expect(result.tests[1]).toMatchObject({ status: 'fail', message: expect.stringContaining('number: 99') });
  });
});

describeScala('scala', () => {
  const fixture = 'scala/digit-sum';
  const solution = 'src/main/scala/DigitSum.scala';
  digitSumSuite(fixture, solution, /require.*/);

  test('runs an ignored test only as an optional one, and shows warnings', async () => {
    const dir = exercise(fixture, { [solution]: (text) => `import scala.util.Try\n${text}` });
    const { exitCode, xr } = await xrTest(dir, { args: ['--optional'], lint: true });
    expect(exitCode).toBe(0);
    expect(xr.optional).toMatchObject([{ name: 'the largest number', status: 'pass' }]);
    expect(xr.lints).toMatchObject([{ tool: 'scalac', file: solution, line: 1, message: 'unused import' }]);
  });
});
