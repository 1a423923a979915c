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

  test('does not blame the student for an untyped variable in the test file', async () => {
    const untyped = (source) => `${source}const none = [];\nexport const read = () => none;\n`;
    const result = await xrTest(exercise('typescript/word-tally', { 'word-tally.test.ts': untyped }));
    expect(result).toMatchObject({ exitCode: 0, xr: { warnings: [expect.stringContaining('own test file')] } });
  });
});
