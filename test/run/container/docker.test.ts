import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runArguments } from '../../../src/run/container/arguments.ts';
import { pullArguments } from '../../../src/run/container/pull.ts';
import { parseResults } from '../../../src/run/container/results.ts';
import { bareExercise } from '../../support/bare-exercise.ts';
import { describeInTerminal, xrInTerminal } from '../../support/terminal.ts';
import { mentor, tempDir, writeFiles, xrTest } from '../../support/xr.ts';

const JOB = {
  engine: { kind: 'docker' },
  image: { name: 'image', architecture: 'amd64' },
  name: 'xr-1',
  input: 'C:\\Users\\a b\\in',
  output: 'C:\\Users\\a b\\out',
  limits: { time: 60, memory: 100, processes: 10, 'file-size': 1 },
};

test('the arguments allow for Windows paths, SELinux and Apple silicon', () => {
  const on = (platform, arch) => runArguments(JOB, { platform, arch }).join(' ');
  expect(on('win32', 'x64')).toContain('--volume C:\\Users\\a b\\in:/solution --volume');
  expect(on('linux', 'x64')).toMatch(/:\/solution:Z .*:\/output:Z /);
  expect(on('linux', 'x64')).not.toMatch(/--platform|--timeout|--no-hosts/);
  expect(on('linux', 'x64')).toMatch(/--env HTTPS_PROXY= .*--dns-search \./);
  expect(on('darwin', 'arm64')).toContain('--platform linux/amd64');
  expect(pullArguments('image', 'arm64')).toEqual(['pull', '--platform', 'linux/amd64', 'image']);
});

/** A stand-in for Docker's client, which answers `image inspect` with this script and logs every call. */
function fakeDocker(inspect) {
  const dir = tempDir();
  const script = `#!/bin/sh\necho "$@" >> ${dir}/calls\ncase $1 in
    --version) echo 'Docker version 28.0.0';;
    pull) echo 'Downloading layers'; touch ${dir}/pulled;;
    image) if [ -e ${dir}/pulled ]; then echo '[{"Id": "1"}]'; else ${inspect}; fi;;
    run) echo 'Cannot connect to the Docker daemon' >&2; exit 125;;
  esac`;
  chmodSync(join(writeFiles(dir, { docker: script }), 'docker'), 0o755);
  const env = { XR_CONTAINER_ENGINE: join(dir, 'docker'), XDG_CACHE_HOME: dir, XR_OFFLINE: 'false' };
  return { env, calls: () => (existsSync(join(dir, 'calls')) ? readFileSync(join(dir, 'calls'), 'utf8') : '') };
}

const NO_IMAGE = "echo 'Error: No such image' >&2; exit 1";
const inIde = () => bareExercise('vimscript', 'probe', { 'probe.vim': '' });

test('a stopped daemon is exit 3 with the next step, and leaves `auto` as it was', async () => {
  const { env } = fakeDocker("echo 'Cannot connect to the Docker daemon' >&2; exit 1");
  const error = { code: 'engine_failed', message: expect.stringContaining('Start Docker') };
  expect(await xrTest(inIde(), { env, args: ['--runner', 'container'] })).toMatchObject({ exitCode: 3, error });
  expect(await xrTest(inIde(), { env })).toMatchObject({ exitCode: 3, error: { code: 'unsupported' } });
});

test('without a terminal xr names the pull, and `local` never asks the engine', async () => {
  const { env, calls } = fakeDocker(NO_IMAGE);
  await xrTest(inIde(), { env, args: ['--runner', 'local'] });
  expect(calls()).toBe('');
  expect((await xrTest(inIde(), { env })).stderr).toMatch(/docker pull .*exercism\/vimscript-test-runner/);
  expect(calls()).not.toMatch(/^pull/m);
});

describeInTerminal('in a terminal', () => {
  test('xr asks once whether to pull, never when offline, and shows the progress', async () => {
    const { env, calls } = fakeDocker(NO_IMAGE);
    const user = mentor(env);
    async function answering(keys, args = [], extraEnv = {}) {
      const terminal = await xrInTerminal(user, [inIde(), ...args], { env: extraEnv });
      if (keys) await terminal.waitFor('[y/N]').then(() => terminal.press(keys, 'Enter'));
      await terminal.exited();
      return terminal.transcript();
    }
    expect(await answering(undefined, [], { XR_OFFLINE: 'true' })).not.toContain('[y/N]');
    await answering('n');
    expect(await answering(undefined)).not.toContain('[y/N]');
    expect(calls()).not.toMatch(/^pull/m);
    expect(await answering('y', ['--runner', 'container'])).toContain('Downloading layers');
    expect(calls()).toMatch(/^pull .*\n(.*\n)*run --rm .*--network none/m);
  });
});

test.each([
  [
    { version: 1, status: 'pass' },
    { tests: [{ status: 'pass' }], exitCodeOnly: true },
  ],
  [{ version: 1, status: 'fail', message: 'no' }, { tests: [{ status: 'fail', message: 'no' }] }],
  [
    { version: 3, status: 'error', message: 'syntax' },
    { tests: [], compileError: 'syntax' },
  ],
  [{ version: 2, status: 'fail', tests: [{ name: 'a', status: 'pass' }] }, { crash: expect.any(String) }],
  [
    { status: 'pass', tests: [{ name: 'a\n', status: 'fail', task_id: 2 }] },
    { tests: [{ name: 'a\\n', status: 'fail', taskId: 2 }] },
  ],
  [{ version: 2, status: 'error', message: 'FAIL\npanic: no' }, { crash: 'FAIL\npanic: no' }],
  [{ version: 2, status: 'error', message: 'A test timed out' }, { crash: 'A test timed out' }],
  [{ version: 2, status: 'pass' }, { problem: 'lists no tests' }],
  [{ version: 4, status: 'pass' }, { problem: expect.stringContaining('version') }],
  [
    { version: 2, status: 'pass', tests: [{ name: 'a', status: 'ok' }] },
    { problem: expect.stringContaining('status') },
  ],
])('results.json %j', (results, report) => {
  expect(parseResults(JSON.stringify(results))).toMatchObject(report);
});

test('no results.json passes unless it says so, whatever else it holds', () => {
  const status = fc.constantFrom('pass', 'fail', 'error');
  const tests = fc.oneof(fc.jsonValue(), fc.array(fc.record({ name: fc.string(), status, message: fc.jsonValue() })));
  const results = fc.record({ version: fc.constantFrom(1, 2, 3), status: fc.constantFrom('fail', 'error'), tests });
  const property = fc.property(results, (document) => {
    const { problem, crash, compileError, tests: read = [] } = parseResults(JSON.stringify(document));
    expect(problem ?? crash ?? compileError ?? read.find((one) => one.status !== 'pass')).toBeDefined();
  });
  fc.assert(property, { seed: 1 });
});
