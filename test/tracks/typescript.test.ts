import { expect, test } from 'vitest';
import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, xrTest } from '../support/xr.ts';

(await describeTrack('typescript'))('typescript', () => {
  adapterSuite('typescript/word-tally', {
    tests: ['tally > one word', 'tally > several words', 'tally > no words'],
    failsLastTest: { 'word-tally.ts': (source) => source.replace('.filter(Boolean)', '') },
    // Every test would pass at run time.
    doesNotCompile: { 'word-tally.ts': (source) => source.replace('): number', '): string') },
  });

  test('reports a type error without waiting for tests that hang', async () => {
    const both = (source) => `${source.replace('): number', '): string')}\nfor (;;) {}\n`;
    const dir = exercise('typescript/word-tally', { 'word-tally.ts': both });
    const result = await xrTest(dir, { args: ['--timeout', '3600'] });
    expect(result).toMatchObject({ exitCode: 1, tests: [], xr: { fault: 'compile' } });
    expect(result.message).toMatch(/^word-tally\.ts\(/);
  });

  test('checks the types of the tests as they were before xr switched them on', async () => {
    const more = (source) => `import { xtest } from '@jest/globals';\n${source}xtest('more', () => {});\n`;
    const result = await xrTest(exercise('typescript/word-tally', { 'word-tally.test.ts': more }));
    expect(result).toMatchObject({ exitCode: 0, tests: { length: 4 } });
  });

  test('does not blame the student for an untyped variable in the test file', async () => {
    const untyped = (source) => `${source}const none = [];\nexport const read = () => none;\n`;
    const result = await xrTest(exercise('typescript/word-tally', { 'word-tally.test.ts': untyped }));
    expect(result).toMatchObject({ exitCode: 0, xr: { warnings: [expect.stringContaining('own test file')] } });
  });
});
