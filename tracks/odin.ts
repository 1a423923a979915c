import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'odin', probe: ['version'], install: trackGuide('odin') }],
  commands: () => [{ does: 'build-and-test', args: ['test', '.'] }],
  passed: /(All tests were|The test was) successful/,
  doesNotLoad: /\.odin\(\d+:\d+\) (Syntax )?Error: /,
  noise: /^\[INFO \] |^If your terminal supports/,
  missing: { sign: /clang: (command )?not found/, install: trackGuide('odin') },
};

export default exitCodeAdapter(entry);
