import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, type Entry, eachTestFile, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'poly', probe: ['-v'], install: apt('polyml', trackGuide('sml')) }],
  commands: eachTestFile('test.sml', (file) => ({ args: ['-q', '--error-exit', '--use', file] })),
  passed: /^Tests: [1-9]\d* passed, 0 failed, 0 errored/m,
  doesNotLoad: /^\S+:\d+: error:/m,
  noise: /^\s*✔/,
};

export default exitCodeAdapter(entry);
