import { CC } from './shared/cc/toolchain.ts';
import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import {
  apt,
  buildThenRun,
  END_MARK,
  type Entry,
  eachTestFile,
  REACHED_END,
  replacing,
  trackGuide,
} from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [{ name: 'nim', minimum: '1.6', install: apt('nim', trackGuide('nim')), reads: ['/etc/nim'] }, CC],
  activate: (source) => `${source}\necho "${END_MARK}"\n`,
  optional: { marker: /runBonusTest = false/, enable: replacing(/(runBonusTest = )false/, '$1true') },
  commands: eachTestFile('.nim', (file, context) =>
    buildThenRun(context, (program) => ['c', '--hints:off', '--colors:off', `--out:${program}`, file]),
  ),
  passed: REACHED_END,
  noise: /^\s*\[OK\]/,
};

export default exitCodeAdapter(entry);
