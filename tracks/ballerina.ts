import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'bal', probe: ['version'], install: trackGuide('ballerina') }],
  activate: replacing(/\benable: *false\b/g, 'enable: true'),
  commands: () => [{ does: 'build-and-test', args: ['test', '--offline'] }],
  passed: /\b[1-9]\d* passing\s+0 failing\s+0 skipped/,
  missing: { sign: /cannot resolve module .*/, install: "xr offers only Ballerina's own modules, so follow HELP.md" },
};

export default exitCodeAdapter(entry);
