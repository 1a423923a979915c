import { adapterSuite } from '../support/adapter-suite.ts';
import { describeTrack } from '../support/toolchains.ts';

(await describeTrack('typescript'))('typescript', () => {
  adapterSuite('typescript/word-tally', {
    tests: ['tally > one word', 'tally > several words', 'tally > no words'],
    failsLastTest: { 'word-tally.ts': (source) => source.replace('.filter(Boolean)', '') },
    // Every test would pass at run time.
    doesNotCompile: { 'word-tally.ts': (source) => source.replace('): number', '): string') },
  });
});
