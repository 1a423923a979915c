import { homedir } from 'node:os';
import { join } from 'node:path';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, trackGuide } from './shared/exit-code/entry.ts';

const ELAN_HOME = process.env.ELAN_HOME ?? join(homedir(), '.elan');

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'lake', probe: false, install: trackGuide('lean'), reads: [ELAN_HOME] }],
  commands: () => [{ does: 'build-and-test', args: ['test'], env: { ELAN_HOME } }],
  passed: /ALL TESTS PASSED/,
  doesNotLoad: /^error: build failed/m,
  noise: /^(info|trace): |^\s*[✔✓] /,
  // elan downloads the Lean version that the exercise names, unless it has it already.
  pastDownloads: /\] (Built|Building) /,
};

export default exitCodeAdapter(entry);
