import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'dart', install: trackGuide('dart') }],
  commands: () => [{ does: 'build-and-test', args: ['test', '--run-skipped', '--reporter', 'expanded'] }],
  passed: /All tests passed!/,
  pastDownloads: /^\d\d:\d\d \+\d/m,
};

export default exitCodeAdapter(entry);
