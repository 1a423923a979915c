import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: '8th', probe: false, install: trackGuide('8th') }],
  activate: replacing(/^[ \t]*SKIP-REST-OF-TESTS\b/gm, ''),
  commands: eachTestFile('.8th', (file) => ({ args: ['-f', file] })),
  passed: /\b([1-9]\d*) tests planned - \1 passed/,
};

export default exitCodeAdapter(entry);
