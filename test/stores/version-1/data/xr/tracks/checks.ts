import type { Adapter, ReportedTest } from 'xr';

const adapter: Adapter = {
  tests: 'per-test',
  verified: true,
  tools: [{ name: 'sh', probe: false, install: 'it comes with your system' }],

  *test({ copy }) {
    const parsed = yield { kind: 'run', title: 'Parsing', command: 'sh', args: ['-n', 'solution.sh'] };
    if (!parsed.ok) return { tests: [], compileError: parsed.stderr };

    const tests: ReportedTest[] = [];
    for (const line of copy.read('checks.txt')?.trim().split('\n') ?? []) {
      const [input = '', expected] = line.replace(/^skip /, '').split(' -> ');
      const args = ['-c', '. ./solution.sh && answer "$1"', 'sh', input];
      const { ok, stdout } = yield { kind: 'run', title: 'Running the tests', command: 'sh', args };
      const passed = ok && stdout.trim() === expected;
      tests.push({ name: input, status: passed ? 'pass' : 'fail', message: `Expected ${expected}, got ${stdout}` });
    }
    return { tests };
  },
};

export default adapter;
