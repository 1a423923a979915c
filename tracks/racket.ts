import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, type Entry, eachTestFile, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'racket', install: apt('racket', trackGuide('racket')), reads: ['/etc/racket'] }],
  commands: eachTestFile('.rkt', (file) => ({ args: ['-N', 'raco', '-l-', 'raco', 'test', file] })),
  passed: /^[1-9]\d* tests? passed/m,
  failed: /\b[1-9]\d* (failure|error)\(s\)/,
  doesNotLoad: /read-syntax:|: unbound identifier|: bad syntax/,
  missing: { sign: /collection not found|Unrecognized command: test/, install: 'the full Racket distribution' },
};

export default exitCodeAdapter(entry);
