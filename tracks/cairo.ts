import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'scarb', install: trackGuide('cairo') }],
  activate: replacing(/^[ \t]*#\[ignore\]/gm, ''),
  commands: () => [{ does: 'build-and-test', args: ['cairo-test'] }],
  passed: /test result: ok\. [1-9]/,
  pastDownloads: /^\s*Compiling /m,
};

export default exitCodeAdapter(entry);
