import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'roc', probe: ['version'], install: trackGuide('roc') }],
  commands: eachTestFile('.roc', (file) => ({ does: 'build-and-test', args: ['test', file] })),
  passed: /passed/,
  missing: {
    sign: /.*download.*/i,
    install: 'the sandbox forbids downloads, so use --no-sandbox if you trust the code',
  },
};

export default exitCodeAdapter(entry);
