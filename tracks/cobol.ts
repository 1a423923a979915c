import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { apt, buildThenRun, type Entry, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [
    { name: 'cobc', install: apt('gnucobol', trackGuide('cobol')), reads: ['/etc/gnucobol'] },
    { name: 'cobolcheck', probe: false, install: trackGuide('cobol') },
  ],
  commands: (context) => [
    { does: 'build', program: 'cobolcheck', args: ['-p', context.exercise] },
    ...buildThenRun(context, (program) => ['-x', '-o', program, 'test.cob']),
  ],
  passed: /^ *([1-9]\d*) TEST CASES? W\w+ EXECUTED\s+\1 PASSED\s+0 FAILED/m,
  noise: /^\s+PASS: /,
};

export default exitCodeAdapter(entry);
