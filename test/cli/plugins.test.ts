// CI also runs this on the package as installed from its tarball, which XR_TEST_PACKAGE then names.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { exercise, mentor, ROOT, tempDir, writeFiles } from '../support/xr.ts';

const PACKAGE = process.env.XR_TEST_PACKAGE ?? ROOT;
const manual = readFileSync(join(ROOT, 'docs/plugins.md'), 'utf8');
const [PLUGIN, COMMAND, PLUGIN_LIST, HOST] = [...manual.matchAll(/^```\w+\n([\s\S]*?)^```/gm)].map(([, code]) => code);

function packageOf(files) {
  const dir = writeFiles(tempDir(), files);
  for (const [name, source] of Object.entries({ '@oclif/core': join(ROOT, 'node_modules/@oclif/core'), xr: PACKAGE })) {
    mkdirSync(dirname(join(dir, 'node_modules', name)), { recursive: true });
    symlinkSync(source, join(dir, 'node_modules', name));
  }
  return dir;
}

function runnerOf(script, { env, home }) {
  return (...args) => execa(process.execPath, [script, ...args], { env, cwd: home, extendEnv: false, reject: false });
}

describe("the manual's plugin", () => {
  function xrWithPlugin() {
    const user = mentor();
    const plugin = packageOf({ 'package.json': PLUGIN, 'commands/hello.js': COMMAND, 'commands/say/hi.js': COMMAND });
    writeFiles(user.data, { 'package.json': PLUGIN_LIST.replace('/path/to/xr-hello', plugin) });
    return runnerOf(join(PACKAGE, 'bin/xr.js'), user);
  }

  test('runs, and ends with the exit code that it chose', async () => {
    const xr = xrWithPlugin();
    expect(await xr('hello', '--name', 'you')).toMatchObject({ exitCode: 0, stdout: 'Hello, you!' });
    expect(await xr('say', 'hi', '--name', 'you')).toMatchObject({ exitCode: 0, stdout: 'Hello, you!' });
    expect(await xr('hello', '--name', 'nobody')).toMatchObject({
      exitCode: 4,
      stderr: expect.stringContaining('nobody'),
    });
  });

  test('appears in the help and in completion', async () => {
    const xr = xrWithPlugin();
    expect((await xr('--help')).stdout).toMatch(/^ {2}say +Greet[\s\S]*^ {2}hello +Greet a student/m);
    expect((await xr('help', 'hello')).stdout).toContain('--name');
    expect((await xr('complete', '--', '')).stdout.split('\n')).toEqual(expect.arrayContaining(['hello', 'say']));
    expect((await xr('complete', '--', 'hello', '--n')).stdout).toBe('--name');
  });
});

test("in the manual's program, xr's commands keep their exit codes and JSON", async () => {
  const start = "import { execute } from '@oclif/core';\nawait execute({ dir: import.meta.url });";
  const toolbox = runnerOf(join(packageOf({ 'package.json': HOST, 'run.js': start }), 'run.js'), mentor());
  const outcome = async (...args) => {
    const { exitCode, stdout } = await toolbox('test', ...args, '--json', '--no-lint');
    const { error, status } = JSON.parse(stdout);
    return [exitCode, error?.code ?? status];
  };
  expect(await outcome(exercise('javascript/word-tally'))).toEqual([0, 'pass']);
  expect(await outcome(exercise('javascript/word-tally', { 'word-tally.js': '(' }))).toEqual([1, 'error']);
  expect(await outcome('no/such/folder')).toEqual([2, 'invalid_target']);
  expect(await outcome('--no-such-flag')).toEqual([2, 'usage']);
  expect(await outcome('3f2a9c0e5b7d4e1f8a6c2b9d0e4f7a13')).toEqual([3, 'no_token']);
  expect((await toolbox('note', 'rust/luhn')).stdout).toMatch(/^# Luhn/);
  expect((await toolbox('--help')).stdout).toMatch(/^ {2}review /m);
});
