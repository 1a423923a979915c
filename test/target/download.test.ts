import { chmodSync, existsSync, mkdirSync, readFileSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listFiles } from '../../src/base/system/files.ts';
import { fault, status } from '../support/api.ts';
import { FILES, filesIn, site, UUID } from '../support/site.ts';
import { tempDir, writeFiles } from '../support/xr.ts';

const savedIn = (stderr) => /are saved in (.*)/.exec(stderr)[1];

describe('a first download', () => {
  test('writes every file as bytes, with the official metadata, and prints only the folder', async () => {
    const { download, publish, dir } = await site();
    const bytes = Buffer.from([0, 255, 13, 10, 200]);
    const odd = `data/a b#c${process.platform === 'win32' ? '' : '?'}%20é.bin`;
    publish({ [odd]: bytes, 'empty.txt': '' });
    expect(await download()).toMatchObject({ exitCode: 0, stdout: dir });
    expect(filesIn(dir)).toMatchObject({ ...FILES, 'empty.txt': '' });
    expect(readFileSync(join(dir, odd))).toEqual(bytes);
    expect(JSON.parse(readFileSync(join(dir, '.exercism/metadata.json'), 'utf8'))).toEqual({
      ...{ track: 'python', exercise: 'leap', id: UUID, url: '', handle: 'student' },
      ...{ is_requester: false, auto_approve: false },
    });
  });

  test('asks for all files before any is answered', async () => {
    const waiting = [];
    const holdUntilAllAsked = (request) =>
      request.url.includes('/files/') &&
      new Promise((resolve) => {
        if (waiting.push(resolve) === Object.keys(FILES).length) for (const release of waiting) release();
      });
    const { download } = await site(holdUntilAllAsked);
    expect((await download()).exitCode).toBe(0);
  });

  test('puts the code from an old client in place of the stub, and says so', async () => {
    const { download, publish, dir } = await site();
    publish({ 'C:\\Users\\student\\Exercism\\python\\leap-2\\leap.py': 'real\n' });
    expect((await download()).stderr).toMatch(/Repaired .* is saved as leap.py, in place of the exercise's file/);
    expect(filesIn(dir)).toEqual({ ...FILES, 'leap.py': 'real\n' });
  });

  const stubInstead = fault(/files\/\/leap.py/, status(200, FILES['leap.py']));
  test.each([
    ['/leap.py', 'real\n', "sends the exercise's own leap.py instead"],
    ['/home/student/leap.py', null, 'answers 404'],
    ['/helper.py', null, 'answers 404'],
  ])('saves nothing if the site cannot serve %s', async (name, content, cause) => {
    const { download, publish, workspace } = await site(stubInstead);
    publish({ [name]: content });
    const { exitCode, stderr } = await download();
    expect(exitCode).toBe(3);
    expect(stderr).toContain(cause);
    expect(stderr).not.toMatch(/Repaired|is saved as/);
    expect(existsSync(workspace)).toBe(false);
  });

  test('is exit 3 if the solution is served as [Invalid Unicode], and only warns of another file', async () => {
    const { download, publish, dir } = await site();
    publish({ 'leap.py': '[Invalid Unicode]' });
    expect(await download()).toMatchObject({ exitCode: 3, stdout: '', stderr: expect.stringContaining('not UTF-8') });
    expect(existsSync(join(dir, 'leap_test.py'))).toBe(true);
    publish({ 'photo.png': '[Invalid Unicode]' });
    expect(await download()).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('Warning: "photo.png"') });
  });

  test.skipIf(process.platform === 'win32')(
    'makes launchers executable, also in a folder that has them already',
    async () => {
      const { download, publish, dir } = await site();
      const launchers = { gradlew: '', 'bin/run': '#!/bin/sh\n', 'check.sh': '#!/bin/sh\n' };
      publish({ ...launchers, 'gradlew.bat': '', Makefile: '' });
      const executable = () => listFiles(dir).filter((path) => statSync(join(dir, path)).mode & 0o100);
      await download();
      expect(executable()).toEqual(Object.keys(launchers).sort());
      chmodSync(join(dir, 'gradlew'), 0o644);
      await download();
      expect(executable()).toContain('gradlew');
    },
  );

  test('warns when the solution seems to lie elsewhere', async () => {
    const { download, publish } = await site();
    publish({ 'mine/Leap.py': 'real\n' });
    expect((await download()).stderr).toContain('seems to lie in mine/Leap.py, but the tests use leap.py');
  });

  test('keeps hostile names and handles inside the folder', async () => {
    const { download, publish, workspace } = await site();
    const hostile = { '../../out.py': 'x', '.git/config': 'x', '.exercism/metadata.json': '{"track":"rust"}' };
    publish(hostile, { handle: '../../up' });
    const { stdout: dir, stderr } = await download();
    expect(stderr.match(/Left out/g)).toHaveLength(3);
    expect(dirname(dirname(dirname(dir)))).toBe(join(workspace, 'users'));
    expect(filesIn(dir)).toEqual(FILES);
    expect(listFiles(workspace)).toHaveLength(Object.keys(FILES).length + 1);
    expect(readFileSync(join(dir, '.exercism/metadata.json'), 'utf8')).toContain('"python"');
  });

  test.each([{ track: '..' }, { track: 'users' }, { exercise: 'a/../../b' }])('refuses %j', async (details) => {
    const { download, publish, workspace } = await site();
    publish({}, details);
    expect((await download()).exitCode).toBe(3);
    expect(existsSync(workspace)).toBe(false);
  });

  test('names a file that is a true 404, and goes on', async () => {
    const { download, publish, dir } = await site();
    publish({ 'scratch.py': null });
    expect(await download()).toMatchObject({ exitCode: 0, stderr: expect.stringMatching(/Warning: .*"scratch.py"/) });
    expect(filesIn(dir)).toEqual(FILES);
  });

  test.each(['leap.py', 'leap_test.py'])('saves nothing if %s is a 404', async (name) => {
    const { download, publish, workspace } = await site();
    publish({ [name]: null });
    expect(await download()).toMatchObject({ exitCode: 3, stdout: '', stderr: expect.stringContaining(name) });
    expect(existsSync(workspace)).toBe(false);
  });

  const many = (count, content) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, content]));
  test.each([
    ['500 files', () => many(500, '')],
    ['16 MB for one file', () => many(1, Buffer.alloc(17 << 20))],
    ['64 MB in all', () => many(5, Buffer.alloc(15 << 20))],
  ])('stops at the limit of %s', async (limit, files) => {
    const { download, publish, workspace } = await site();
    publish(files());
    expect(await download()).toMatchObject({ exitCode: 3, stderr: expect.stringContaining(limit) });
    expect(existsSync(workspace)).toBe(false);
  });
});

describe('downloading again', () => {
  test('drops removed files, and keeps each distinct iteration', async () => {
    const { download, publish, dir, data } = await site();
    publish({ 'old/helper.py': 'helper\n' });
    await download();
    const { ino } = statSync(dir);
    expect((await download()).stderr).toContain('iteration 1, unchanged');
    publish({ 'leap.py': 'second\n' });
    const { stderr } = await download();
    expect(stderr).toContain('iteration 2, new');
    expect(stderr).not.toContain('saved');
    expect(filesIn(dir)).toEqual({ ...FILES, 'leap.py': 'second\n' });
    expect(existsSync(join(dir, 'old'))).toBe(false);
    expect(statSync(dir).ino, 'a shell inside the folder stays valid').toBe(ino);
    const kept = join(data, 'solutions', UUID, 'iterations');
    expect(filesIn(join(kept, '1'))).toEqual({ ...FILES, 'old/helper.py': 'helper\n' });
    expect(filesIn(join(kept, '2'))).toEqual(filesIn(dir));
  });

  test.each([false, true])('saves edits first, and leaves .git and build products (own: %s)', async (isOwn) => {
    const { download, publish, workspace } = await site();
    publish({}, { isOwn });
    const { stdout: dir } = await download();
    expect(dir).toBe(join(workspace, isOwn ? '' : 'users/student', 'python/leap'));
    const edits = { 'leap.py': 'edited\n', 'idea.py': 'new\n' };
    const bystanders = { '.git/HEAD': 'ref\n', 'target/built': 'x' };
    writeFiles(dir, { ...edits, ...bystanders });
    expect(filesIn(savedIn((await download()).stderr))).toEqual({ ...FILES, ...edits });
    expect(filesIn(dir)).toEqual({ ...FILES, ...bystanders });
  });

  test('saves what is in a folder that xr did not download', async () => {
    const { download, dir } = await site();
    writeFiles(dir, { 'leap.py': 'unknown\n' });
    expect(filesIn(savedIn((await download()).stderr))).toEqual({ 'leap.py': 'unknown\n' });
  });

  test('never writes through a link in the folder', async () => {
    const { download, publish, dir } = await site();
    const outside = writeFiles(tempDir(), { 'kept.py': 'mine\n' });
    mkdirSync(dir, { recursive: true });
    symlinkSync(outside, join(dir, 'lib'));
    symlinkSync(join(outside, 'kept.py'), join(dir, 'leap.py'));
    publish({ 'lib/kept.py': 'theirs\n' });
    expect((await download()).exitCode).toBe(0);
    expect(filesIn(outside)).toEqual({ 'kept.py': 'mine\n' });
  });

  test('leaves the previous download as it was when a file fails', async () => {
    let isBroken = false;
    const broken = fault(/README/, status(403, '<html>Blocked</html>'));
    const { download, publish, dir } = await site((...exchange) => isBroken && broken(...exchange));
    await download();
    publish({ 'leap.py': 'second\n' });
    isBroken = true;
    expect((await download()).exitCode).toBe(3);
    expect(filesIn(dir)).toEqual(FILES);
  });

  test('recovers a folder, and its .git, from an update that was killed', async () => {
    const { download, dir, data } = await site();
    await download();
    writeFiles(dir, { '.git/HEAD': 'ref\n', 'leap.py': null });
    renameSync(dir, join(dirname(dir), '.leap.partial'));
    writeFiles(data, { [`solutions/${UUID}.lock`]: '2147483646' });
    expect((await download()).exitCode).toBe(0);
    expect(filesIn(dir)).toEqual({ ...FILES, '.git/HEAD': 'ref\n' });
  });

  test('is safe when downloads race', async () => {
    const { download, dir, data } = await site();
    const results = await Promise.all([download(), download(), download()]);
    expect(results.map(({ exitCode }) => exitCode)).toEqual([0, 0, 0]);
    expect(filesIn(dir)).toEqual(FILES);
    expect(existsSync(join(data, 'solutions', UUID, 'iterations/2'))).toBe(false);
  });
});

test.each(['SIGINT', 'SIGKILL'])('%s halfway leaves no folder, and the next download works', async (signal) => {
  let running = null;
  const { download, dir, workspace } = await site(fault(/README/, () => running.kill(signal), 1));
  running = download();
  expect((await running).exitCode).toBe(signal === 'SIGINT' && process.platform !== 'win32' ? 130 : undefined);
  expect(existsSync(workspace)).toBe(false);
  await download();
  expect(filesIn(dir)).toEqual(FILES);
});
