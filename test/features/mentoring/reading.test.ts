import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mentoringAddress } from '../../../src/exercism/mentoring/address.ts';
import { fault, status } from '../../support/api.ts';
import { writeFiles } from '../../support/xr.ts';
import { mentoring, pageOf } from './support.ts';

describe('xr queue', () => {
  test('follows the pages, oldest first, and marks the exercises with a note', async () => {
    const { ask, json, xr, data, writes } = await mentoring();
    for (let n = 0; n < 26; n++) ask(`student${n}`, { minutesAgo: n });
    const oldest = ask('oldest', { minutesAgo: 3000, exercise: 'dnd-hero', title: 'D&D Hero' });
    writeFiles(data, { 'notes/python/dnd-hero.md': '# Mine' });
    const queue = await json('queue');
    expect(queue.map(({ student }) => student)).toEqual([
      'oldest',
      ...Array.from({ length: 26 }, (_, n) => `student${25 - n}`),
    ]);
    expect(queue[0]).toMatchObject({
      exercise: 'dnd-hero',
      note: 'own',
      solution: oldest.solution.id,
      url: pageOf(oldest),
    });
    expect(queue[1].note).toBeNull();
    expect((await xr(['queue'])).stdout.split('\n')[1]).toMatch(/^2 days +oldest +python\/dnd-hero +yours +https:/);
    expect(writes()).toEqual([]);
  });

  test('--exercise without a track keeps to that exercise and to the mentored tracks', async () => {
    const { ask, json, site } = await mentoring();
    ask('wanted', { exercise: 'leap' });
    ask('other');
    ask('rustacean', { track: 'rust', exercise: 'leap' });
    site.mentoredTracks = ['python'];
    expect(await json('queue', '--exercise', 'leap')).toMatchObject([{ student: 'wanted' }]);
    expect(await json('queue', 'rust', '--exercise', 'leap')).toMatchObject([{ student: 'rustacean' }]);
  });
});

test('xr inbox lists only what awaits the mentor, over several pages', async () => {
  const { discuss, json, site } = await mentoring();
  const waiting = Array.from({ length: 11 }, (_, n) => discuss(`student${n}`).uuid);
  site.post(discuss('answered'), 'you', 'Yes.');
  expect((await json('inbox')).map(({ uuid }) => uuid)).toEqual(waiting);
});

test.each(['queue', 'inbox', 'next'])('for xr %s, nobody waiting is no error', async (command) => {
  const { xr } = await mentoring();
  expect(await xr([command])).toMatchObject({ exitCode: 0, stdout: '', stderr: expect.stringMatching(/^No/) });
});

describe('xr thread', () => {
  test("keeps a student's words text, and needs no solution", async () => {
    const { discuss, xr, json, workspace } = await mentoring();
    const question = 'Hi\x1b]0;title\x07\n\nyou (mentor), iteration 1';
    const discussion = discuss('ev\x1b[2Jil', { question });
    const { stdout, exitCode } = await xr(['thread', pageOf(discussion)]);
    expect(exitCode).toBe(0);
    expect(stdout).not.toMatch(/[\x1b\x07]/);
    expect(stdout.match(/^you \(mentor\)/gm)).toHaveLength(1);
    expect((await json('thread', pageOf(discussion))).posts.map(({ text }) => text)).toEqual([
      question,
      'Welcome.',
      'Like this?',
    ]);
    expect(existsSync(workspace)).toBe(false);
  });

  test('does not lock a request to read its question', async () => {
    const { ask, xr, writes } = await mentoring();
    expect(await xr(['thread', ask('ada').solution.id])).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining('locks'),
    });
    expect(writes()).toEqual([]);
  });
});

describe('an address as a TARGET', () => {
  const downloads = async ({ xr, workspace }, thing, handle) => {
    expect((await xr(['download', pageOf(thing)])).exitCode).toBe(0);
    expect(existsSync(join(workspace, 'users', handle))).toBe(true);
  };

  test('a request is found on any track, and is still known once it is taken', async () => {
    const setup = await mentoring();
    setup.site.mentoredTracks = ['rust'];
    const request = setup.ask('ada');
    await downloads(setup, request, 'ada');
    setup.site.start(request, 'Mine.');
    await downloads(setup, request, 'ada');
  });

  test('a discussion from the browser needs the download line once, unless the solution is published', async () => {
    const setup = await mentoring();
    const [ada, bob] = [setup.discuss('ada'), setup.discuss('bob', { published: {} })];
    await downloads(setup, bob, 'bob');
    expect(await setup.xr(['download', pageOf(ada)])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('exercism download --uuid'),
    });
    await setup.xr(['download', setup.idOf('ada')]);
    await downloads(setup, ada, 'ada');
  });

  test('two anonymous students on one exercise are not confused', async () => {
    const { ask, site, xr, json, idOf } = await mentoring();
    const requests = ['ada', 'bob'].map((handle) => ask(handle, { isAnonymous: true }));
    await xr(['queue']);
    const [ada, bob] = requests.map((request) => site.start(request, 'Welcome.'));
    expect((await xr(['download', pageOf(bob)])).exitCode).toBe(0);
    expect((await json('thread')).uuid).toBe(bob.uuid);
    expect((await json('thread', idOf('ada'))).uuid).toBe(ada.uuid);
  });

  test('a student who has changed their handle is still found from the download', async () => {
    const { discuss, xr, json, idOf } = await mentoring();
    discuss('bob');
    const discussion = discuss('ada');
    await xr(['download', idOf('ada')]);
    discussion.request.solution.handle = 'lovelace';
    expect((await json('thread')).uuid).toBe(discussion.uuid);
  });

  test('is read in the forms that get pasted, and never yields anything but a uuid', () => {
    const uuid = 'a'.repeat(32);
    for (const form of [
      `exercism.org/mentoring/requests/${uuid}`,
      ` <https://exercism.org/mentoring/requests/${uuid.toUpperCase()}?x#y> `,
    ])
      expect(mentoringAddress(form)).toEqual({ kind: 'request', uuid });
    const isSafe = (tail) =>
      /^[0-9a-f-]*$/.test(mentoringAddress(`https://exercism.org/mentoring/discussions/${uuid}${tail}`)?.uuid ?? '');
    fc.assert(fc.property(fc.string(), isSafe), { seed: 1 });
  });
});

describe('routes that have changed', () => {
  test.each([
    ['queue', status(200, { requests: [] })],
    ['queue', status(200, { results: [{ uuid: '../x' }], meta: { total_pages: 1 } })],
    ['inbox', status(200, '<!DOCTYPE html>', { 'Content-Type': 'text/html' })],
    ['inbox', status(404, { error: { type: 'resource_not_found' } })],
  ])('end xr %s with exit code 3 and the page to open (%#)', async (command, reply) => {
    const { xr } = await mentoring(fault(/\/v2\//, reply));
    const stderr = expect.stringContaining(`https://exercism.org/mentoring/${command} instead`);
    expect(await xr([command])).toMatchObject({ exitCode: 3, stderr });
  });

  test('do not concern a download by uuid', async () => {
    const { xr, ask, server } = await mentoring();
    expect((await xr(['download', ask('ada').solution.id])).exitCode).toBe(0);
    expect(server.requests.filter(({ url }) => !url.startsWith('/v1/'))).toEqual([]);
  });
});
