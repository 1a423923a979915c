import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [
    { name: 'spago', install: trackGuide('purescript') },
    { name: 'purs', install: trackGuide('purescript') },
  ],
  commands: () => [{ does: 'build-and-test', args: ['test'] }],
  passed: /tests? passed/i,
  pastDownloads: /Compiling \S+|\.purs:\d/,
};

export default exitCodeAdapter(entry);
