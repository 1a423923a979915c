import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'box', probe: false, install: trackGuide('cfml') }],
  commands: () => [{ does: 'build-and-test', args: ['task', 'run', 'TestRunner'] }],
  passed: /Passed/,
  pastDownloads: /Passed|Test\.cfc/,
};

export default exitCodeAdapter(entry);
