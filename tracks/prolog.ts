import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import {
  apt,
  END_MARK,
  type Entry,
  eachTestFile,
  REACHED_END,
  replacing,
  trackGuide,
} from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'swipl', install: apt('swi-prolog-nox', trackGuide('prolog')) }],
  activate: replacing(/condition\(pending\)/g, 'condition(true)'),
  optional: { marker: /condition\(bonus\)/, enable: replacing(/condition\(bonus\)/g, 'condition(true)') },
  commands: eachTestFile('.plt', (file, { files }) => ({
    args: [
      ...['-f', `./${files.solution[0]}`, '-s', file],
      ...['-g', `run_tests,writeln('${END_MARK}'),halt`, '-t', 'halt(1)'],
    ],
  })),
  passed: REACHED_END,
  // Prolog drops a clause that it cannot read, and carries on.
  failed: /No tests to run|^ERROR: .*Syntax error/m,
  doesNotLoad: /^ERROR: .*Syntax error/m,
  missing: {
    sign: /source_sink `library\(.*\)' does not exist/,
    install: apt('swi-prolog-nox', trackGuide('prolog')),
  },
};

export default exitCodeAdapter(entry);
