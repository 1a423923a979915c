import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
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

  test('a copy in a newer format is left alone', async () => {
    const { xr, data } = mentor();
    writeFiles(data, { 'community-notes/sync.json': '{"version": 2}' });
    expect(await xr(['note', 'sync'])).toMatchObject({ exitCode: 3, stderr: expect.stringContaining('Update xr') });
    expect(existsSync(join(data, 'community-notes/sync.json'))).toBe(true);
  });
});
