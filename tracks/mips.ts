import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, trackGuide } from './shared/exit-code/entry.ts';
import { JDK } from './shared/jvm/jdk.ts';

const { MARS_JAR = '' } = process.env;
const START_MARS = ['-Djava.awt.headless=true', '-jar', MARS_JAR];

export const entry: Entry = {
  verified: true,
  tools: [
    JDK,
    {
      name: 'MARS',
      commands: MARS_JAR ? ['java'] : [],
      probe: [...START_MARS, 'h'],
      install: `see ${trackGuide('mips')}, then set MARS_JAR to the absolute path of its jar`,
      reads: [MARS_JAR],
    },
  ],
  // MARS saves its settings on every start, and waits for a lock if it cannot.
  commands: ({ scratch }) => [
    { args: [`-Djava.util.prefs.userRoot=${scratch.path()}`, ...START_MARS, 'nc', 'runner.mips', 'impl.mips'] },
  ],
  passed: /all tests passed/,
  doesNotLoad: /^Error in .* line \d+ column \d+: /m,
  noise: /java\.util\.prefs|^INFO: Created user preferences/,
};

export default exitCodeAdapter(entry);
