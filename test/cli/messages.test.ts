import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { describe, expect, test } from 'vitest';
import { bareExercise, SHELL_ADAPTER } from '../support/bare-exercise.ts';
import { site, UUID } from '../support/site.ts';
import { mentor, tempDir, writeFiles, XR } from '../support/xr.ts';

test.each([
  ['test --wach', 'There is no flag --wach. Did you mean --watch?'],
  ['test -watch', 'There is no flag -watch. Did you mean --watch?'],
  ['note serch', 'Did you mean: xr note search'],
  ['note serch loops', 'Did you mean: xr note search'],
  ['bench edti', 'Did you mean: xr bench edit'],
  ['config lst', 'Did you mean: xr config list'],
  ['config set sandbox requier', 'Did you mean require?'],
  ['test --tests orignal', '--tests takes original, as-is or latest, not "orignal". Did you mean original?'],
  ['list golang', 'Did you mean go?'],
  ['note edit pyhton/luhn', 'Did you mean python/luhn?'],
  ['--timeout abc', 'Error: --timeout takes a number of seconds above 0, not "abc".'],
  ['test --timeout', '--timeout needs a value.'],
  ['diff --from x', '--from takes a whole number, not "x".'],
  ['diff --list --all', '--list does not go with --all.'],
  ['init', 'Give the SHELL: bash, zsh, fish or powershell.'],
  ['test a b', '"b" is more than this command takes.'],
])('xr %s says: %s', async (line, words) => {
  const { xr, data } = mentor({ EDITOR: 'true' });
  const { exitCode, stderr } = await xr(line.split(' '));
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/Parsing|See more help/);
  expect(exitCode).toBe(2);
  expect(existsSync(data)).toBe(false);
});

test('xr version prints the version', async () => {
  expect(await mentor().xr(['version'])).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/^xr\/\d+\./) });
});

test("a syntax error in a solution's metadata is named with its line", async () => {
  const { xr, home } = mentor();
  writeFiles(home, { '.exercism/metadata.json': '{\r\n  "track": "go",\r\n  "exercise": leap\r\n}' });
  expect((await xr(['test'])).stderr).toContain('metadata.json has a syntax error on line 3');
});

const inNamespace = (script, env, ...args) =>
  execa('unshare', ['-Urm', 'sh', '-c', script, 'sh', ...args], { env, extendEnv: false, reject: false });
const canMount = (await inNamespace('mount -t tmpfs none /tmp', process.env)).exitCode === 0;

describe.skipIf(!canMount)('on a disk of its own (needs user namespaces)', () => {
  /** Runs xr with `dir` on a disk that is full or read-only, then lists what is on that disk. */
  function onDisk(kind, dir, env, args) {
    const spoil = kind === 'full' ? 'cat /dev/zero >"$dir/filler" 2>/dev/null' : 'mount -o remount,ro "$dir"';
    const script = `dir=$1; shift; mkdir -p "$dir"; mount -t tmpfs -o size=64k none "$dir"; ${spoil}
      "$@"; code=$?; ls -A "$dir"; exit $code`;
    return inNamespace(script, env, dir, process.execPath, XR, ...args);
  }

  test.each([
    ['full', 'workspace', 'has no room left', 'XR_WORKSPACE'],
    ['read-only', 'workspace', 'is on a read-only file system', 'XR_WORKSPACE'],
    ['full', 'data', 'has no room left', 'XDG_DATA_HOME'],
    ['read-only', 'data', 'is on a read-only file system', 'XDG_DATA_HOME'],
  ])('a %s %s folder is named, with its setting', async (kind, folder, state, setting) => {
    const user = await site();
    const { exitCode, stderr } = await onDisk(kind, user[folder], user.env, ['download', UUID]);
    expect(stderr).toContain(`${user[folder]} ${state}`);
    expect(stderr).toContain(setting);
    if (kind === 'full') expect(stderr).toMatch(/Nothing\s+that\s+was\s+saved\s+before\s+is\s+lost/);
    expect(exitCode).toBe(3);
  });

  test('a build that runs out of room is not held against the student', async () => {
    const { env, data, home } = mentor({ XDG_CACHE_HOME: tempDir() });
    writeFiles(data, { 'tracks/shell.js': SHELL_ADAPTER });
    const dir = bareExercise('shell', 'probe', { 'solution.sh': 'head -c 9000000 /dev/zero >object' });
    const script = 'mount -t tmpfs -o size=4m none "$TMPDIR" && exec "$@"';
    const TMPDIR = writeFiles(join(home, 'tmp'), { keep: '' });
    const { exitCode, stderr } = await inNamespace(script, { ...env, TMPDIR }, process.execPath, XR, 'test', dir);
    expect(stderr).toContain(`${TMPDIR} has no room left`);
    expect(exitCode).toBe(3);
  });

  test('output that cannot be written is an error without a stack trace', async () => {
    const { exitCode, stderr } = await inNamespace('"$@" >/dev/full', mentor().env, process.execPath, XR, 'config');
    expect({ exitCode, stderr }).toEqual({
      exitCode: 3,
      stderr: expect.stringMatching(/^Error: Could not write the out/),
    });
  });

  test('a note that cannot be written leaves no empty file to hide the bundled one', async () => {
    const { env, xr, home } = mentor({ EDITOR: 'true' });
    const notes = join(home, 'notes');
    await xr(['config', 'set', 'notes', notes]);
    const { exitCode, stdout, stderr } = await onDisk('full', notes, env, ['note', 'edit', 'python/leap']);
    expect(stderr).toContain('xr config set notes FOLDER');
    expect({ exitCode, stdout }).toEqual({ exitCode: 3, stdout: 'filler' });
  });
});
