import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'v', probe: ['version'], answers: /^V \d/, install: trackGuide('vlang') }],
  commands: eachTestFile('.v', (file) => ({ does: 'build-and-test', args: ['-stats', 'test', file] })),
  passed: /Summary for running V tests.*passed/,
};

export default exitCodeAdapter(entry);
