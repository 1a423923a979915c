import { existsSync, renameSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles } from '../../../src/base/system/files.ts';
import { FILES, filesIn, site, UUID } from '../../support/site.ts';
import { describeInTerminal, xrInTerminal } from '../../support/terminal.ts';
import { mentor, tempDir, writeFiles } from '../../support/xr.ts';

const OWN = '0'.repeat(32);

async function afterDownload() {
  const setup = await site();
  await setup.download();
  return { ...setup, history: join(setup.data, 'solutions', UUID) };
}

test('shows sizes and edits, and removes nothing without a yes', async () => {
  const { xr, dir, download, history } = await afterDownload();
  writeFiles(dir, { 'leap.py': 'first try\n' });
  await download();
  writeFiles(dir, { 'big.txt': 'x'.repeat(2_000_000) });
  const { exitCode, stdout, stderr } = await xr(['c']);
  expect(stdout).toContain(`2.0 MB  ${dir}`);
  expect(stdout).toContain(`hold your edits, which go with them:\n  ${dir} (big.txt)\n  ${join(history, 'edits')}`);
  expect(stderr).toContain('--yes');
  expect(exitCode).toBe(2);
  expect(existsSync(dir)).toBe(true);
});

test("removes students' solutions and iterations, and nothing of the mentor's", async () => {
  const { xr, publish, workspace, data, history } = await afterDownload();
  publish({}, { id: OWN, isOwn: true });
  await xr(['download', OWN]);
  writeFiles(data, { 'notes/python/leap.md': 'note', 'benches/python/leap.py': 'bench', 'replies/a.md': 'reply' });
  const isMentors = (path) => !path.includes(UUID) && !path.startsWith('users/');
  const kept = [workspace, data].map((dir) => listFiles(dir).filter(isMentors));
  expect((await xr(['clean', '--yes'])).stdout).toContain('Removed 1 solution');
  expect([workspace, data].map((dir) => listFiles(dir))).toEqual(kept);
  expect([join(workspace, 'users/student'), history].filter(existsSync)).toEqual([]);
  expect((await xr(['clean'])).stdout).toBe('Nothing to remove.');
});

test('removes the iterations of a solution whose folder is gone', async () => {
  const { xr, dir, history } = await afterDownload();
  rmSync(dir, { recursive: true });
  await xr(['clean', '--yes']);
  expect(existsSync(history)).toBe(false);
});

test.each(['users', 'users/student', 'users/student/python/leap'])('does not follow a link at %s', async (place) => {
  const { xr, workspace, dir } = await afterDownload();
  const outside = join(tempDir(), 'moved');
  renameSync(join(workspace, place), outside);
  symlinkSync(outside, join(workspace, place));
  expect((await xr(['clean', '--yes'])).exitCode).toBe(0);
  expect(filesIn(dir)).toEqual(FILES);
});

test('does not follow a link inside a solution', async () => {
  const { xr, dir } = await afterDownload();
  const outside = writeFiles(tempDir(), { mine: 'kept' });
  symlinkSync(outside, join(dir, 'link'));
  await xr(['clean', '--yes']);
  expect([existsSync(dir), filesIn(outside)]).toEqual([false, { mine: 'kept' }]);
});

test('--older-than spares what was downloaded lately, even if it had not changed', async () => {
  const { xr, dir, download } = await afterDownload();
  const tenDaysAgo = new Date(Date.now() - 10 * 86_400_000);
  const age = () => listFiles(dir).map((path) => utimesSync(join(dir, path), tenDaysAgo, tenDaysAgo));
  const survives = async (limit) => (await xr(['clean', '-y', '--older-than', limit])) && existsSync(dir);
  age();
  await download();
  expect(await survives('1h')).toBe(true);
  age();
  expect(await survives('2w')).toBe(true);
  expect(await survives('soon')).toBe(true);
  expect(await survives('9')).toBe(false);
});

test('--cache empties the cache, but not data that lies in it', async () => {
  const { xr, home, data } = mentor();
  writeFiles(home, { 'cache/xr/tracks/go/built': 'x', 'data/xr/tracks/mine.js': 'x' });
  const env = { XDG_CACHE_HOME: join(home, 'cache') };
  await xr(['clean', '--yes'], { env });
  expect(existsSync(join(home, 'cache/xr/tracks'))).toBe(true);
  await xr(['clean', '--cache', '--yes'], { env });
  expect(existsSync(join(home, 'cache/xr/tracks'))).toBe(false);
  await xr(['clean', '--cache', '--yes'], { env: { XDG_CACHE_HOME: join(home, 'data') } });
  expect(listFiles(data)).toContain('tracks/mine.js');
});

test.each([
  ['.git', { '.git/HEAD': 'ref' }],
  ['ideas/.hg', { 'ideas/.hg/store': '' }],
  ['.leap.py.swp', { '.leap.py.swp': '' }],
  ['build', { 'build/idea.py': '' }],
])("%s may be the mentor's work, so it is named, and --keep-edits spares it", async (name, files) => {
  const { xr, dir, history } = await afterDownload();
  writeFiles(dir, files);
  const { stdout } = await xr(['clean', '--yes', '--keep-edits']);
  expect(stdout).toContain(`hold your edits, and stay:\n  ${dir} (${name}`);
  expect([dir, history].every(existsSync)).toBe(true);
});

test('--keep-edits spares a folder that xr did not download, but not what tools leave', async () => {
  const { xr, dir, workspace } = await afterDownload();
  writeFiles(dir, { '__pycache__/leap.pyc': '', 'node_modules/a/.git/HEAD': '', '.vscode/settings.json': '' });
  const foreign = join(workspace, 'users/old/go/bob');
  writeFiles(foreign, { '.exercism/metadata.json': '{"track": "go", "exercise": "bob"}' });
  await xr(['clean', '--yes', '--keep-edits']);
  expect([dir, foreign].filter(existsSync)).toEqual([foreign]);
});

describeInTerminal('in a terminal', () => {
  test.each([
    ['y', []],
    ['k', ['edited']],
    ['', ['edited', 'plain']],
  ])('the question offers to spare edits, and the answer %j leaves %j', async (answer, left) => {
    const user = await afterDownload();
    user.publish({}, { id: OWN, handle: 'other' });
    const { stdout: plain } = await user.xr(['download', OWN]);
    const folders = { edited: writeFiles(user.dir, { '.git/HEAD': 'ref' }), plain };
    const terminal = await xrInTerminal(user, ['clean']);
    expect(await terminal.waitFor('Remove 2 solutions')).toContain('k to keep the 1 solution with your edits');
    await terminal.press(...answer, 'Enter');
    expect(await terminal.exited()).toBe(0);
    expect(Object.keys(folders).filter((name) => existsSync(folders[name]))).toEqual(left);
  });
});
