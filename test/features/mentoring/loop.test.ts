import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fold, widthOf } from '../../../src/base/terminal/columns.ts';
import { cutEdited, withContext, withoutContext } from '../../../src/features/mentoring/reply/scissors.ts';
import { mentoring, pageOf, textsIn } from './support.ts';

// No adapter knows this track, so these tests need no toolchain.
const UNTESTED = { track: 'plain', files: { 'main.c': 'int one;\n' } };

describe('without a post', () => {
  test('--nothing-to-do passes the turn, and marks only that discussion as read', async () => {
    const { discuss, xr, json, site, writes } = await mentoring();
    const [ada, bob] = [discuss('ada'), discuss('bob')];
    for (let round = 0; round < 2; round++)
      expect((await xr(['reply', pageOf(ada), '--nothing-to-do'])).exitCode).toBe(0);
    expect(writes()).toEqual(['mark_as_nothing_to_do']);
    expect(site.notifications).toMatchObject([{ isRead: true }, { discussion: bob.uuid, isRead: false }]);
    expect(await json('inbox', '--status', 'awaiting-student')).toMatchObject([{ student: 'ada', postCount: 2 }]);
    expect((await xr(['inbox', '--status', 'awaiting-student'])).stdout).toMatch(/^1 minute +ada /m);
  });

  test.each([['--yes'], ['--nothing-to-do', '--yes']])('--finish %s finishes', async (...flags) => {
    const { discuss, xr, json, writes } = await mentoring();
    expect((await xr(['reply', pageOf(discuss('ada')), '--finish', ...flags])).exitCode).toBe(0);
    expect(writes()).toEqual(['finish']);
    expect(await json('inbox', '--status', 'finished')).toMatchObject([{ student: 'ada' }]);
  });

  test.each([['--nothing-to-do'], ['--finish', '--yes']])('%s is wrong usage on a request', async (...flags) => {
    const { ask, xr, writes } = await mentoring();
    expect(await xr(['reply', pageOf(ask('ada')), ...flags])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('still a request'),
    });
    expect(writes()).toEqual([]);
  });

  test('a script cannot finish without --yes', async () => {
    const { discuss, xr, writes } = await mentoring();
    expect((await xr(['reply', pageOf(discuss('ada')), '--finish', '--nothing-to-do'])).exitCode).toBe(2);
    expect(writes()).toEqual([]);
  });
});

test("--amend changes the mentor's last post and no other", async () => {
  const { discuss, send, site } = await mentoring();
  const ada = discuss('ada');
  site.post(ada, 'you', 'Yes, liek that.');
  site.answer(ada, 'Thanks!');
  expect((await send(pageOf(ada), 'Yes, like that.', '--amend')).exitCode).toBe(0);
  expect(textsIn(ada)).toEqual(['Welcome.', 'Like this?', 'Yes, like that.', 'Thanks!']);
  expect(ada.status).toBe('awaiting_mentor');
});

test('notifications that never answer neither fail a reply nor come before it', async () => {
  const { discuss, send, server } = await mentoring(({ url }) => url.includes('notifications'));
  expect(await send(pageOf(discuss('ada')), 'Yes.')).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining('Posted'),
  });
  const urls = server.requests.map(({ method, url }) => `${method} ${url}`);
  expect(urls.findIndex((url) => url.includes('notifications'))).toBeGreaterThan(
    urls.findIndex((url) => url.startsWith('POST')),
  );
});

test('xr thread --lock shows the question, locks once, and the queue marks that', async () => {
  const { ask, xr, writes } = await mentoring();
  const page = pageOf(ask('ada'));
  for (let round = 0; round < 2; round++)
    expect((await xr(['thread', page, '--lock'])).stdout).toContain('What does ada miss?');
  expect(writes()).toEqual(['lock']);
  expect((await xr(['queue'])).stdout).toMatch(/ada .*locked, (29|30) min left/);
});

describe('xr next without a terminal', () => {
  test("goes straight to a student or a TARGET, and shows the student's profile and earlier discussions", async () => {
    const { ask, discuss, site, xr } = await mentoring();
    ask('ada-too', { ...UNTESTED, minutesAgo: 90 });
    site.post(discuss('ada', { ...UNTESTED, exercise: 'leap' }), 'you', 'Yes.');
    const id = 'a'.repeat(32);
    site.submit({ ...UNTESTED, id, exercise: 'bob', handle: 'ada' });
    const request = site.ask(id, '');
    site.profiles.set('ada', { pronouns: ['they', 'them', 'theirs'], aims: 'Less\x1b[2J code.' });
    for (const args of [['--student', 'ada'], [pageOf(request)], [id]])
      expect((await xr(['next', ...args])).stdout).toMatch(
        /^ada's plain\/bob.*they\/them.*> Less\\x1b\[2J code.*1 earlier discussion.*plain\/leap/s,
      );
    expect(await xr(['next', '--student', 'eve'])).toMatchObject({ exitCode: 2, stdout: '' });
  });

  test('asks nothing about an anonymous student', async () => {
    const { ask, site, xr, server } = await mentoring();
    const request = ask('ada', { ...UNTESTED, isAnonymous: true });
    expect((await xr(['next'])).stdout).toContain('int one;');
    site.answer(site.start(request, 'Welcome.'), 'Like this?');
    expect((await xr(['next'])).stdout).toContain('Like this?');
    expect(server.requests.filter(({ url }) => url.includes('students/'))).toEqual([]);
  });

  test.each([
    ['[package]\nname = "a"\n\n[dependencies]\n# None\n\n[lints.clippy]\nall = "allow"\n', false],
    ['[package]\nname = "a"\n\n[dependencies]\nregex = "1"\n', true],
  ])('shows a Cargo.toml only if the student may have changed it', async (manifest, isShown) => {
    const { ask, xr } = await mentoring();
    const config = JSON.stringify({ files: { solution: ['Cargo.toml', 'main.c'] } });
    ask('ada', { ...UNTESTED, files: { ...UNTESTED.files, 'Cargo.toml': manifest, '.exercism/config.json': config } });
    expect((await xr(['next'])).stdout.includes('[package]')).toBe(isShown);
  });
});

test("xr replies finds the mentor's paragraphs without the student's name, and saves one as a remark", async () => {
  const { ask, xr, json, send, idOf, data } = await mentoring();
  ask('ada', UNTESTED);
  await xr(['download', idOf('ada')]);
  await send(idOf('ada'), 'Good work, ada!\n\nReturn early, ada. It saves a level.\n\n```c\nif (!n) return 0;\n```\n');
  const text = 'Return early, {student}. It saves a level.\n\n```c\nif (!n) return 0;\n```';
  expect(await json('replies', 'level', 'RETURN')).toMatchObject([{ text, track: 'plain', exercise: 'digit-sum' }]);
  for (let round = 0; round < 2; round++) await xr(['replies', 'level', '--save']);
  const note = readFileSync(join(data, 'notes/plain/digit-sum.md'), 'utf8');
  expect(note.split('\n## ').slice(1)).toEqual([`Return early\n\n${text.replace(', {student}', '')}\n`]);
  expect((await xr(['replies', 'absent', '--save'])).exitCode).toBe(2);
});

describe('for any text', () => {
  const options = { seed: 23, numRuns: 200 };
  const lines = fc.array(
    fc.oneof(fc.string(), fc.constantFrom(`# ${'-'.repeat(24)} >8 ${'-'.repeat(24)}`, '#| x', '```')),
  );

  test('nothing under the scissors is posted, even if they are deleted', () => {
    fc.assert(
      fc.property(lines, (parts) => {
        const context = parts.join('\n');
        const file = withContext('Mine.', context);
        for (const edited of [file, file.replace(/.*>8.*/, '')]) {
          expect(cutEdited(edited, context)).toEqual({ text: 'Mine.\n', typedBelow: '' });
          expect(withoutContext(edited)).toBe('Mine.\n');
        }
      }),
      options,
    );
  });

  test('folded rows fit, and lose nothing', () => {
    const line = fc.array(fc.constantFrom('a', ' ', '漢', '🙂', 'é', 'e\u0301', '👩‍💻'), {
      maxLength: 40,
      size: 'max',
    });
    fc.assert(
      fc.property(line, fc.integer({ min: 2, max: 12 }), (parts, width) => {
        const rows = fold(parts.join(''), width);
        expect(rows.join('')).toBe(parts.join(''));
        expect(Math.max(...rows.map(widthOf))).toBeLessThanOrEqual(width);
      }),
      options,
    );
  });
});
