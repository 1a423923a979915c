import { CC } from './shared/cc/toolchain.ts';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'futhark', install: trackGuide('futhark') }, CC],
  commands: eachTestFile('.fut', (file) => ({ does: 'build-and-test', args: ['test', file] })),
};

export default exitCodeAdapter(entry);
