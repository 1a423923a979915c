import { afterEach, expect, test, vi } from 'vitest';
import { testSolution } from '../../src/run/test-solution.ts';
import { readSolution } from '../../src/workspace/solution.ts';
import { bareExercise } from '../support/bare-exercise.ts';
import { mentor, tempDir, writeFiles } from '../support/xr.ts';

// Each run of this adapter reports a name of its own, so a result tells which run it came from.
const ADAPTER = `export default {
  tests: 'per-test',
  tools: [{ name: 'sh', probe: false, install: '' }],
  *test() {
    const { ok, output } = yield { kind: 'run', title: 'Testing', command: 'sh', args: ['solution.sh'], mayFail: true };
    return { tests: [{ name: crypto.randomUUID(), status: ok ? 'pass' : 'fail', message: output }] };
  },
};`;

function solutionRunning(script) {
  const { env, data } = mentor({ XDG_CACHE_HOME: tempDir() });
  writeFiles(data, { 'tracks/unique.js': ADAPTER });
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const dir = bareExercise('unique', 'probe', { 'solution.sh': script });
  const run = (options) => testSolution(readSolution(dir), { sandbox: true, lint: false, quiet: true, ...options });
  return { dir, run, nameOf: async (options) => (await run(options)).tests[0].name };
}

afterEach(() => vi.unstubAllEnvs());

test('a verdict is reused only on request, and while files and options are unchanged', async () => {
  const { dir, nameOf } = solutionRunning(':');
  const [first, second] = [await nameOf(), await nameOf()];
  expect(second).not.toBe(first);
  writeFiles(dir, { 'README.md': 'It arrived late.' });
  expect(await nameOf({ reuse: true })).toBe(second);
  expect(await nameOf({ reuse: true, replacing: new Map([['solution.sh', Buffer.from('true')]]) })).not.toBe(second);
  expect(await nameOf({ reuse: true })).toBe(second);
  const patient = await nameOf({ reuse: true, timeout: 99 });
  expect(patient).not.toBe(second);
  writeFiles(dir, { 'helper.sh': '' });
  expect(await nameOf({ reuse: true, timeout: 99 })).not.toBe(patient);
});

test('a time-out is not reused', async () => {
  const { nameOf } = solutionRunning('sleep 100');
  const options = { reuse: true, timeout: 0.1 };
  expect(await nameOf(options)).not.toBe(await nameOf(options));
});

test('a cancelled run rejects, and leaves no verdict to reuse', async () => {
  const { run } = solutionRunning('sleep 100');
  for (const reuse of [false, true])
    await expect(run({ reuse, signal: AbortSignal.timeout(300) })).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('paths in a message are relative to the solution', async () => {
  const { run } = solutionRunning('echo "at $PWD/solution.sh and file://$PWD/lib/a.sh"; false');
  expect((await run()).tests[0].message).toBe('at solution.sh and lib/a.sh');
});
