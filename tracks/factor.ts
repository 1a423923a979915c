import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'factor', probe: ['-version'], answers: /^Factor /m, install: trackGuide('factor') }],
  activate: replacing(/^[ \t]*STOP-HERE\b/gm, ''),
  commands: ({ exercise }) => [{ args: ['-roots=.', '-run=exercism-tools', exercise] }],
  passed: /^(Unit Test|Must Fail)/m,
  failed: /^###FAIL_BEGIN###/m,
};

export default exitCodeAdapter(entry);
