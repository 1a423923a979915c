import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'cmd', probe: false, install: 'it is a part of Windows, which this track needs' }],
  commands: eachTestFile('.bat', (file) => ({ args: ['/d', '/c', file.replaceAll('/', '\\')] })),
  passed: /^Test passed/m,
  failed: /^Test failed/m,
};

export default exitCodeAdapter(entry);
