import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, replacing, testFiles } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [
    { name: 'jasmine-node', install: 'npm install --global jasmine-node' },
    { name: 'node', commands: [process.execPath], install: 'https://nodejs.org/en/download' },
  ],
  activate: replacing(/^([ \t]*)x(it|describe)\b/gm, '$1$2'),
  commands: (context) => [{ args: ['--coffee', '--noColor', '--noStack', ...testFiles(context, '.coffee')] }],
  passed: /^[1-9]\d* tests?, \d+ assertions?, 0 failures, 0 skipped/m,
  doesNotLoad: /^Exception loading/m,
  noise: /^\s+at /,
};

export default exitCodeAdapter(entry);
