import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'red', answers: /^(?!GNU ed)/, install: trackGuide('red') }],
  activate: replacing(/^([ \t]*test-init)\/limit (\S+) \d+/gm, '$1 $2'),
  commands: eachTestFile('-test.red', (file) => ({ args: [file] })),
  passed: /\.\.\. ✓/,
  // It always exits with 0, and ends the line of each test with its result.
  failed: /\.\.\. (FAILED|\(ignored\)|$)|^\*\*\* /m,
};

export default exitCodeAdapter(entry);
