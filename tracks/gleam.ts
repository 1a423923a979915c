import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [
    { name: 'gleam', install: trackGuide('gleam') },
    { name: 'erl', probe: false, install: trackGuide('gleam') },
  ],
  commands: () => [{ does: 'build-and-test', args: ['test'] }],
  passed: /Ran [1-9]\d* tests?, 0 failed/,
  pastDownloads: /^\s*Running \S+\.main|┌─ .*\.gleam:\d/m,
};

export default exitCodeAdapter(entry);
