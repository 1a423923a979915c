import { afterEach, expect, test, vi } from 'vitest';
import { testSolution } from '../../src/run/test-solution.ts';
import { readSolution } from '../../src/workspace/solution.ts';
import { bareExercise, SHELL_ADAPTER } from '../support/bare-exercise.ts';
import { mentor, tempDir, writeFiles } from '../support/xr.ts';

function solutionRunning(script) {
  const { env, data } = mentor({ XDG_CACHE_HOME: tempDir() });
  writeFiles(data, { 'tracks/unique.js': SHELL_ADAPTER });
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

test.each([
  ['the test process', 'kill -9 $$'],
  ['a process that it started', 'sh -c "kill -9 \\$\\$"; exit 1'],
])('a run in which %s is killed is not reused', async (_, script) => {
  const { run, nameOf } = solutionRunning(script);
  const first = await run({ reuse: true });
  expect(first.xr).toMatchObject({
    wasKilled: true,
    warnings: expect.arrayContaining([expect.stringMatching(/signal/)]),
  });
  expect(await nameOf({ reuse: true })).not.toBe(first.tests[0].name);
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
