import { exitCodeAdapter } from './shared/exit-code/adapter.ts';
import { type Entry, replacing, trackGuide } from './shared/exit-code/entry.ts';

export const entry: Entry = {
  verified: true,
  tools: [
    {
      // Never `jconsole`, which is also the JDK's monitor: it would open a window and wait.
      name: 'ijconsole',
      commands: ['ijconsole', 'jcon'],
      probe: false,
      install: `see ${trackGuide('j')}, and put J's jconsole on the PATH as ijconsole`,
    },
  ],
  activate: replacing(/_ignore\s*=:\s*1\b/g, '_ignore=: 0'),
  commands: () => [{ args: ['-js', "load 'general/unittest'", "echo unittest 'test.ijs'", 'exit 0'] }],
  passed: /\bOK$/m,
  failed: /\.\. *(Fail|Error|Ignored)|^(Suite|Test) Error:/m,
  doesNotLoad: /^Suite Error/m,
  noise: /\.\. *OK$/,
  missing: { sign: /not found: .*unittest.*/, install: "install 'general/unittest' in jconsole" },
};

export default exitCodeAdapter(entry);
