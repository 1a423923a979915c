import { join } from 'node:path';
import { tempDir, writeFiles } from './xr.ts';

/** A download that holds only these files. */
export function bareExercise(track, exercise, files) {
  return writeFiles(join(tempDir(), exercise), {
    '.exercism/metadata.json': JSON.stringify({ track, exercise }),
    ...files,
  });
}

/** A Python exercise with one test, which runs these lines as the student's code. */
export function pythonRunning(code) {
  const body = code.replace(/^/gm, '    ');
  return bareExercise('python', 'probe', {
    'probe.py': `import os, subprocess, sys, time\ndef run():\n${body}\n`,
    'probe_test.py':
      'import unittest, probe\nclass ProbeTest(unittest.TestCase):\n    def test_it(self): probe.run()\n',
  });
}

/** Runs `solution.sh` as its one test. Each run reports a name of its own, so a result tells which run it came from. */
export const SHELL_ADAPTER = `export default {
  tests: 'per-test',
  tools: [{ name: 'sh', probe: false, install: '' }],
  *test() {
    const { ok, output } = yield { kind: 'run', title: 'Testing', command: 'sh', args: ['solution.sh'], mayFail: true };
    return { tests: [{ name: crypto.randomUUID(), status: ok ? 'pass' : 'fail', message: output }] };
  },
};`;
