import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'pack', probe: false, install: trackGuide('idris') }],
  commands: ({ exercise }) => [{ does: 'build-and-test', args: ['test', exercise] }],
  passed: /tests passed/i,
  pastDownloads: /Building \S+ \(.*src\//,
};

export default exitCodeAdapter(entry);
