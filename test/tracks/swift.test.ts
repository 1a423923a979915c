import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, statuses, xrTest } from '../support/xr.ts';

const describeSwift = await describeTrack('swift');
const SOURCE = 'Sources/Steps/Steps.swift';
const startingWith = (code) => ({ [SOURCE]: (source) => source.replace('return', `${code}\n  return`) });

for (const [fixture, tests, comparison] of [
  ['swift/steps', ['doubles zero', 'doubles "three"', 'doubles a negative number'], '(doubled → 8) == -8'],
  ['swift/steps-xctest', ['testZero', 'testThree', 'testNegative'], '("8") is not equal to ("-8")'],
]) {
  describeSwift(fixture, () => {
    adapterSuite(fixture, {
      tests,
      failsLastTest: startingWith('if n < 0 { return 8 }'),
      doesNotCompile: startingWith('absent()'),
      exitsEarly: startingWith('if n > 0 { exit(0) }'),
      hangsInLastTest: startingWith('while n < 0 {}'),
    });

    test('a trap costs one test, and says where it happened', async () => {
      const result = await xrTest(exercise(fixture, startingWith('print("n is", n); _ = [0][max(n, 0)]')));
      expect(Object.values(statuses(result))).toEqual(['pass', 'error', 'pass']);
      expect(result.tests[1].message).toMatch(/^Fatal error: Index out of range/);
      if (process.platform !== 'linux') return;
      expect(result.tests[1].message).toContain(`${SOURCE}:4`);
      expect(result.tests[2].output).toBe('n is -4');
    });

    test("a failure has its values, also through SwiftPM's own command", async () => {
      const dir = exercise(fixture, startingWith('if n < 0 { return 8 }'));
      const result = await xrTest(dir, { args: ['--verbose', '--', '--skip', 'absent'] });
      expect(Object.values(statuses(result))).toEqual(['pass', 'pass', 'fail']);
      expect(result.tests[2].message).toContain(comparison);
      expect(result.stderr).not.toContain('warning:');
    });
  });
}

describeSwift('swift', () => {
  test('a module that the cache lacks is compiled for this run alone', async () => {
    const dir = exercise('swift/steps', {
      'Package.swift': (text) =>
        text.replace('.target(name: "Steps")', '.target(name: "Own"), .target(name: "Steps", dependencies: ["Own"])'),
      'Sources/Own/own.c': 'int own(void) { return 1; }',
      'Sources/Own/include/own.h': 'int own(void);',
      [SOURCE]: (source) => `import Own\n${source}`,
    });
    expect(await xrTest(dir)).toMatchObject({ exitCode: 0 });
  });
});
