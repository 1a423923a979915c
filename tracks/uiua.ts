import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, eachTestFile, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'uiua', install: trackGuide('uiua') }],
  commands: eachTestFile('.ua', (file) => ({ args: ['test', file] })),
  passed: /^(Test|Both tests|All \d+ tests) passed$/m,
  // Only a run that got to the tests ends with their count.
  doesNotLoad: /^Error: (?![\s\S]*\btests? passed)/m,
  language: { trackVersion: '0.18', introduced: {} },
  unstable: true,
};

export default exitCodeAdapter(entry);
