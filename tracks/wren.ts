import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'wrenc', probe: false, install: trackGuide('wren') }],
  activate: replacing(/\bskip\.test\b/g, 'do.test'),
  commands: eachTestFile('.wren', (file) => ({ args: [file] })),
  passed: /^Tests: .*\b([1-9]\d*) passed, \1 total/m,
  doesNotLoad: /^Could not compile module/m,
  noise: /^\s+✅/,
  missing: {
    sign: /Could not \w+ module .wren-testie/,
    install: "read the exercise's package.wren, then run wrenc package.wren install beside it",
  },
};

export default exitCodeAdapter(entry);
