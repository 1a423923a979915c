import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import type { Entry } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  tools: [{ name: 'npm', install: 'https://nodejs.org/en/download' }],
  commands: () => [
    { does: 'build', args: ['install', '--fetch-retries=0', '--no-audit', '--no-fund'] },
    { does: 'build', args: ['run', 'build'] },
    { args: ['run', 'test:ci'] },
  ],
  passed: /^Tests: +([1-9]\d*) passed, \1 total/m,
  pastDownloads: /^> (bsb|jest) /m,
};

export default exitCodeAdapter(entry);
