import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { findEditor } from '../../src/base/programs/editor.ts';
import { page } from '../../src/base/programs/pager.ts';
import { isReservedOnWindows } from '../../src/base/system/windows.ts';
import { readLimits } from '../../src/run/process/limits.ts';
import { supervise } from '../../src/run/process/supervise.ts';
import { cleanEnvironment } from '../../src/run/sandbox/environment.ts';
import { site } from '../support/site.ts';
import { tempDir, writeFiles } from '../support/xr.ts';

afterEach(() => vi.unstubAllEnvs());

test('knows the names that Windows reserves', () => {
  const reserved = ['CON', 'nul.py', 'Aux .tar.gz', 'COM1', 'lpt².txt', 'conout$', 'a:b', 'what?', 'end.', 'end '];
  expect(reserved.filter((name) => !isReservedOnWindows(name))).toEqual([]);
  expect(['console.py', 'null', 'com10', 'my.con', '.exercism'].filter(isReservedOnWindows)).toEqual([]);
});

describe.runIf(process.platform === 'win32')('on Windows', () => {
  const FOR_EVER = 'setInterval(() => {}, 1000);';
  const START_ANOTHER = `
    const child = require('child_process').spawn(process.execPath, ['-e', '${FOR_EVER}'], { detached: true, stdio: 'ignore' });
    child.unref();
    console.log(child.pid);`;

  function runNode(script, limits = {}, dir = tempDir()) {
    const launch = { argv: [process.execPath, '-e', script], cwd: dir, env: cleanEnvironment([], dir, dir) };
    return supervise(launch, { ...readLimits(), ...limits });
  }

  test('a process that a finished step left behind is ended', async () => {
    const { ok, stdout } = await runNode(START_ANOTHER);
    expect(ok).toBe(true);
    await vi.waitFor(() => expect(() => process.kill(Number(stdout), 0)).toThrow('ESRCH'), 30_000);
  });

  test('the time limit does not start a taskkill in the current folder', async () => {
    const dir = writeFiles(tempDir(), { 'taskkill.cmd': '@echo ran> ran.txt\r\n' });
    const before = process.cwd();
    process.chdir(dir);
    const { limit } = await runNode(FOR_EVER, { time: 1 }, dir).finally(() => process.chdir(before));
    expect(limit).toBe('time');
    expect(existsSync(join(dir, 'ran.txt'))).toBe(false);
  });

  test('the limits on memory and processes hold', async () => {
    expect((await runNode(`globalThis.kept = Buffer.alloc(4e8, 1); ${FOR_EVER}`, { memory: 300 })).limit).toBe(
      'memory',
    );
    expect((await runNode(START_ANOTHER + FOR_EVER, { processes: 1 })).limit).toBe('processes');
  });

  test('a download leaves out reserved names, and gives a reserved handle another folder', async () => {
    const { publish, download, workspace } = await site();
    publish({ 'nul.py': '', 'CON/a.py': '' }, { handle: 'aux' });
    const { exitCode, stderr } = await download();
    expect(exitCode).toBe(0);
    expect(stderr.match(/Windows reserves that name/g)).toHaveLength(2);
    expect(readdirSync(join(workspace, 'users'))).toEqual([expect.stringMatching(/^_aux-/)]);
  });

  test('Notepad++ is told to wait', () => {
    const dir = writeFiles(join(tempDir(), 'Program Files'), { 'notepad++.exe': '' });
    vi.stubEnv('EDITOR', `"${join(dir, 'notepad++.exe')}" -nosession`);
    expect(findEditor().argv).toEqual([join(dir, 'notepad++.exe'), '-nosession', '-multiInst']);
  });

  test('a batch file can be the pager', async () => {
    const dir = writeFiles(join(tempDir(), 'my tools'), {
      'pager.cmd': `@"${process.execPath}" "%~dp0pager.js"\r\n`,
      'pager.js': "process.stdin.pipe(require('fs').createWriteStream(__dirname + '/shown'))",
    });
    vi.stubEnv('PAGER', join(dir, 'pager.cmd'));
    vi.stubEnv('TERM', '');
    const text = 'é\n'.repeat(100);
    process.stdout.isTTY = true;
    await page(text).finally(() => Reflect.deleteProperty(process.stdout, 'isTTY'));
    expect(readFileSync(join(dir, 'shown'), 'utf8')).toBe(`${text}\n`);
  });
});
