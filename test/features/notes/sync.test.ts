import { once } from 'node:events';
import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { describeWith } from '../../support/toolchains.ts';
import { mentor, tempDir, writeFiles } from '../../support/xr.ts';

const LEAP = 'tracks/zig/exercises/leap/mentoring.md';

async function commit(repository, files) {
  writeFiles(repository, files);
  const identity = ['-c', 'user.name=student', '-c', 'user.email=student@example.org', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '--all'], ['commit', '--message=Notes']])
    await execa('git', [...identity, ...args], { cwd: repository });
  return repository;
}

async function syncedMentor(files) {
  const repository = await commit(tempDir(), files);
  const me = mentor({ XR_COMMUNITY_NOTES: repository });
  expect((await me.xr(['note', 'sync'])).exitCode).toBe(0);
  return { ...me, repository };
}

describeWith('git')('xr note sync', () => {
  test('keeps the notes, wherever they lie, and their licences, and nothing else', async () => {
    const { xr, data } = await syncedMentor({
      [LEAP]: 'Usual',
      'tracks/zig/exercises/bob.md': 'Named',
      'tracks/zig/exercises/etl/etl/mentoring.md': 'Deep',
      'tracks/zig/two-fer/mentoring.md': 'High',
      'licences/cc.txt': 'Licence',
      'pages/about.md': 'No note',
    });
    expect(readdirSync(join(data, 'community-notes'))).toEqual(['.licences', 'sync.json', 'zig']);
    expect(readdirSync(join(data, 'community-notes/zig'))).toEqual(['bob.md', 'etl.md', 'leap.md', 'two-fer.md']);
    expect((await xr(['note', 'zig/leap'])).stdout).toMatch(/CC BY-SA 4\.0.*Usual$/s);
  });

  test('updates and removes notes, and follows no link', async () => {
    const { xr, repository } = await syncedMentor({ [LEAP]: 'Old', 'tracks/zig/exercises/bob.md': 'Gone soon' });
    expect((await xr(['note', 'sync'])).stdout).toBe('Already up to date: 2 community notes.');
    symlinkSync(join(writeFiles(tempDir(), { private: 'Private' }), 'private'), join(repository, 'tracks/zig/link.md'));
    await commit(repository, { [LEAP]: 'New', 'tracks/zig/exercises/bob.md': null });
    expect((await xr(['note', 'sync'])).stdout).toBe('Fetched 1 community note.');
    expect((await xr(['note', 'zig/leap'])).stdout).toMatch(/New$/);
  });

  test('a failure keeps the previous copy', async () => {
    const { xr, data } = await syncedMentor({ [LEAP]: 'Old' });
    for (const address of [join(tempDir(), 'absent'), await commit(tempDir(), { 'README.md': 'No notes' })]) {
      const failed = await xr(['note', 'sync'], { env: { XR_COMMUNITY_NOTES: address } });
      expect(failed).toMatchObject({ exitCode: 3, stderr: expect.stringContaining('The previous copy is kept') });
    }
    expect((await xr(['note', 'zig/leap'])).stdout).toMatch(/Old$/);
    expect(readdirSync(data)).toEqual(['community-notes']);
  });

  test('the first use of a note fetches them, unless xr is offline', async () => {
    const { xr } = mentor({ XR_COMMUNITY_NOTES: await commit(tempDir(), { [LEAP]: 'Theirs' }) });
    expect((await xr(['note', 'zig/leap'])).exitCode).toBe(2);
    const first = await xr(['note', 'zig/leap'], { env: { XR_OFFLINE: 'false' } });
    expect(first).toMatchObject({ stdout: expect.stringMatching(/Theirs$/), stderr: '' });
  });

  test('a server that never answers is waited for once, and an interrupt is no failure of git', async () => {
    const sockets = [];
    const server = createServer((socket) => sockets.push(socket.on('error', () => {})));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const XR_COMMUNITY_NOTES = `http://127.0.0.1:${server.address().port}/notes.git`;
    const { xr, data } = mentor({ XR_COMMUNITY_NOTES, XR_OFFLINE: 'false', XDG_CACHE_HOME: tempDir() });
    expect(await xr(['note', 'rust/luhn'])).toMatchObject({ exitCode: 0, stderr: '' });
    const asked = sockets.length;
    await xr(['note', 'rust/luhn']);
    expect(sockets).toHaveLength(asked);

    const syncing = xr(['note', 'sync']);
    await once(server, 'connection');
    syncing.kill('SIGINT');
    expect(await syncing).toMatchObject({ exitCode: 130, stderr: expect.not.stringContaining('git') });
    expect(readdirSync(data)).toEqual([]);
  });

  test('a copy in a newer format is left alone', async () => {
    const { xr, data } = mentor();
    writeFiles(data, { 'community-notes/sync.json': '{"version": 2}' });
    expect(await xr(['note', 'sync'])).toMatchObject({ exitCode: 3, stderr: expect.stringContaining('Update xr') });
    expect(existsSync(join(data, 'community-notes/sync.json'))).toBe(true);
  });
});
