import { type Entry, eachTestFile, replacing, trackGuide } from '../entry.ts';

/** Array, stack and Rebol-like languages. Several share their command's name with another program. */
export const TERSE: Record<string, Entry> = {
  '8th': {
    tools: [{ name: '8th', probe: false, install: trackGuide('8th') }],
    activate: replacing(/^[ \t]*SKIP-REST-OF-TESTS\b/gm, ''),
    commands: eachTestFile('.8th', (file) => ({ args: ['-f', file] })),
    passed: /\b([1-9]\d*) tests planned - \1 passed/,
  },
  factor: {
    tools: [{ name: 'factor', probe: ['-version'], answers: /^Factor /m, install: trackGuide('factor') }],
    activate: replacing(/^[ \t]*STOP-HERE\b/gm, ''),
    commands: ({ exercise }) => [{ args: ['-roots=.', '-run=exercism-tools', exercise] }],
    passed: /^(Unit Test|Must Fail)/m,
    failed: /^###FAIL_BEGIN###/m,
  },
  j: {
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
  },
  red: {
    tools: [{ name: 'red', answers: /^(?!GNU ed)/, install: trackGuide('red') }],
    activate: replacing(/^([ \t]*test-init)\/limit (\S+) \d+/gm, '$1 $2'),
    commands: eachTestFile('-test.red', (file) => ({ args: [file] })),
    passed: /\.\.\. ✓/,
    // It always exits with 0, and ends the line of each test with its result.
    failed: /\.\.\. (FAILED|\(ignored\)|$)|^\*\*\* /m,
  },
  uiua: {
    verified: true,
    tools: [{ name: 'uiua', install: trackGuide('uiua') }],
    commands: eachTestFile('.ua', (file) => ({ args: ['test', file] })),
    passed: /^(Test|Both tests|All \d+ tests) passed$/m,
    // Only a run that got to the tests ends with their count.
    doesNotLoad: /^Error: (?![\s\S]*\btests? passed)/m,
    language: { trackVersion: '0.18', introduced: {} },
    unstable: true,
  },
};
