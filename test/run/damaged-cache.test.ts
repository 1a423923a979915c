import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { listFiles } from '../../src/base/system/files.ts';
import { bareExercise, SHELL_ADAPTER } from '../support/bare-exercise.ts';
import { checkedSite, WRONG } from '../support/checked-site.ts';
import { describeWith } from '../support/toolchains.ts';
import { mentor, tempDir, writeFiles } from '../support/xr.ts';

const WEAKENED = { 'twice.sh': WRONG, 'twice.checks': 'two 2 4\n' };
const FAILS = { exitCode: 1, xr: { testOrigin: 'restored' } };

function damage(dir, pattern, change = () => '') {
  const paths = listFiles(dir).filter((path) => pattern.test(path));
  expect(paths).not.toEqual([]);
  for (const file of paths.map((path) => join(dir, path))) {
    chmodSync(file, 0o644);
    writeFileSync(file, change(readFileSync(file)));
  }
}

const flipMiddle = (bytes) => bytes.map((byte, index) => (index >= 12 && index < bytes.length - 20 ? ~byte : byte));

describeWith('git')("a track's clone", () => {
  test.each([
    ['its kept files are emptied', /\/blobs\//],
    ['its objects and its kept files are emptied', /\/(objects|blobs)\//],
    ['its objects and its listings are emptied', /\/(objects|exercises)\//],
    ['its packs and its kept files are garbled', /\.pack$|\/blobs\//, flipMiddle],
    ['a listing has lost the test file', /\/exercises\//, (bytes) => `${bytes}`.replaceAll('twice.checks', 'x')],
    ['every file is emptied', /track-repos/],
  ])('is repaired if %s', async (_, pattern, change) => {
    const { verdictOn, test: again, dir, env } = await checkedSite();
    expect(await verdictOn(WEAKENED)).toMatchObject(FAILS);
    damage(env.XDG_CACHE_HOME, pattern, change);
    expect(await again([dir])).toMatchObject(FAILS);
  });

  test('gives no verdict if it cannot be repaired, and xr doctor repairs it later', async () => {
    const { verdictOn, test: again, dir, env, xr } = await checkedSite();
    await verdictOn(WEAKENED);
    damage(env.XDG_CACHE_HOME, /\/(objects|exercises)\//);
    const offline = { XR_OFFLINE: 'true' };
    for (const _ of [1, 2])
      expect(await again([dir], offline)).toMatchObject({ exitCode: 3, error: { code: 'damaged_cache' } });
    await xr(['doctor', 'checks'], { env });
    const packs = listFiles(env.XDG_CACHE_HOME).filter((path) => path.endsWith('.pack'));
    expect(packs.map((path) => statSync(join(env.XDG_CACHE_HOME, path)).size > 0)).toEqual([true]);
  });
});

test('an entry of the shared cache with an emptied file is built again', async () => {
  const cache = tempDir();
  const { xr, data } = mentor({ XDG_CACHE_HOME: cache });
  const adapter = SHELL_ADAPTER.replace(
    '*test() {',
    `*test({ cached, copy }) {
      const library = yield* cached('library', 1, function* (folder) { folder.write('check.sh', 'check() { :; }'); });
      copy.copy(library.path('check.sh'), 'check.sh');`,
  );
  writeFiles(data, { 'tracks/shell.js': adapter });
  const dir = bareExercise('shell', 'probe', { 'solution.sh': '. ./check.sh; check' });
  expect((await xr(['test', dir])).exitCode).toBe(0);
  damage(cache, /check\.sh$/);
  expect(await xr(['test', dir])).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('was damaged') });
});

test('a remembered verdict that has changed is not believed', async () => {
  const cache = tempDir();
  const { xr, data } = mentor({ XDG_CACHE_HOME: cache });
  writeFiles(data, { 'tracks/shell.js': SHELL_ADAPTER });
  const dir = bareExercise('shell', 'probe', { 'solution.sh': 'false' });
  const draft = async () => (await xr(['review', dir])).stdout.replace(/[\da-f-]{36}/g, '');
  const before = await draft();
  damage(cache, /verdicts/, (bytes) => `${bytes}`.replaceAll('"fail"', '"pass"'));
  expect(await draft()).toBe(before);
});

test("a later run removes the temporary folders of an xr that was killed, and leaves a living one's", async () => {
  const TMPDIR = tempDir();
  const { xr, data } = mentor({ TMPDIR, XDG_CACHE_HOME: tempDir() });
  writeFiles(data, { 'tracks/shell.js': SHELL_ADAPTER });
  const run = (script) => xr(['test', bareExercise('shell', 'probe', { 'solution.sh': script })]);
  const started = () => readdirSync(TMPDIR).filter((name) => existsSync(join(TMPDIR, name, 'probe/started')));
  const slow = run(': >started; sleep 20');
  await vi.waitUntil(() => started().length === 1, { timeout: 60_000 });
  await run(':');
  expect(started()).toHaveLength(1);
  slow.kill('SIGKILL');
  await slow;
  await run(':');
  expect(readdirSync(TMPDIR).filter((name) => name.startsWith('xr-'))).toEqual([]);
});
