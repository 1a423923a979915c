import { cpSync, existsSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { FILES, filesIn, site } from '../support/site.ts';
import { tempDir, writeFiles } from '../support/xr.ts';

const WORK = { 'leap.py': 'my idea\n', '.git/HEAD': 'ref\n' };

function moveAside(dir) {
  const aside = join(dirname(dir), '.leap.partial');
  renameSync(dir, aside);
  return aside;
}

test.each([
  ['the default target', () => [['diff']]],
  ['its folder', (dir) => [['diff', dir]]],
  ['the folder that the shell is in', (_, aside) => [['diff'], { cwd: aside }]],
  ['xr note', () => [['note', 'path']]],
  ['xr list', () => [['list']]],
  ['xr clean', () => [['clean']]],
])('a folder that was left aside is put back with its edits, for %s', async (_, command) => {
  const { download, xr, dir } = await site();
  await download();
  const aside = moveAside(writeFiles(dir, WORK));
  const { stdout, stderr } = await xr(...command(dir, aside));
  expect(stderr).toContain(`Put back ${dir}`);
  expect(stdout + stderr).not.toMatch(/is gone|not in the workspace|\.partial/);
  expect(filesIn(dir)).toEqual({ ...FILES, ...WORK });
  expect(existsSync(aside)).toBe(false);
});

test.each([
  ['had not begun', {}],
  ['was halfway', { '.exercism/metadata.json': null, 'leap_test.py': null }],
])('an update that %s is finished', async (_, damage) => {
  const { download, publish, xr, dir } = await site();
  await download();
  const first = tempDir();
  cpSync(dir, first, { recursive: true });
  publish({ 'leap.py': 'second\n' });
  await download();
  cpSync(first, dir, { recursive: true });
  writeFiles(moveAside(dir), damage);
  expect((await xr(['diff', '--edits'])).stderr).toContain('You have not edited this download.');
  expect(filesIn(dir)).toEqual({ ...FILES, 'leap.py': 'second\n' });
});
