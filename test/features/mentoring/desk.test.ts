import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeInTerminal } from '../../support/terminal.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { tempDir, writeFiles } from '../../support/xr.ts';
import { eventually, gate, NARROW, openDesk, program, WIDE } from './desk-support.ts';
import { mentoring, NOTE, pageOf, SOURCE, textsIn } from './support.ts';

const withPython = await describeTrack('python');

withPython('the desk', () => {
  describeInTerminal('in a terminal', () => {
    describe.each([NARROW, WIDE])('at $columns×$rows', (size) => {
      test('opens on the code, has every view one key away, and sends an unedited reply in three keys', async () => {
        const documents = gate(/_test\.py/);
        const setup = await mentoring(documents.intercept);
        const { ask, site, writes, data } = setup;
        writeFiles(data, { 'notes/python/digit-sum.md': NOTE });
        site.profiles.set('ada', { pronouns: ['she', 'her', 'hers'], aims: 'To write less.' });
        ask('ada', { minutesAgo: 9 });
        ask('bob');
        const desk = await openDesk(setup, [], size);
        expect(await desk.waitFor('# ada: first')).toContain('downloading…');
        documents.open();
        await desk.ready('ada');
        const screen = await desk.waitFor('┌─ Name the function well');
        expect(screen).toMatch(/▌ *\d+ .*sum\(/);
        expect(screen.includes('Would a name help here?')).toBe(size === WIDE);
        await desk.waitFor('ada (she/her)');

        const views = {
          2: 'first iteration',
          3: '✓',
          4: 'digit_sum_test.py',
          5: 'To write less.',
          6: 'Would a name help',
          7: 'Try divmod',
          8: 'Press b',
          '?': 'Amend your last post',
        };
        for (const [key, shown] of Object.entries(views)) {
          const rows = (await desk.press(key, shown)).split('\n');
          expect(rows).toHaveLength(size.rows);
          expect(rows[0]).toMatch(/^ada .*python\/digit-sum +PASS 3 of 3/);
        }
        await desk.press('Escape', 'q quit');
        expect(writes()).toEqual([]);

        await desk.press('r', 'Lock the request?');
        expect(await desk.press('y', 'Post this to')).toMatch(/What does ada miss\?.*Your reply.*3 of 3/s);
        expect(writes()).toEqual(['lock']);
        await desk.press('y', /^bob .*Posted to ada/s);
        expect(textsIn(site.discussions[0])).toEqual([expect.stringContaining('Would a name help here?')]);
        await desk.press('q');
        expect(await desk.exited()).toBe(0);
        expect(await desk.transcript()).toMatch(/^Posted to ada's python\/digit-sum:\s+\S+$/);
        expect(writes()).toEqual(['lock', 'discussions']);
      });

      test('picks remarks with a search, shows the draft change, and Esc takes that back', async () => {
        const setup = await mentoring();
        writeFiles(setup.data, { 'notes/python/digit-sum.md': NOTE });
        setup.ask('ada');
        const desk = await openDesk(setup, [], size);
        await desk.ready('ada');
        const inDraft = /Draft.*### Try divmod/s;
        for (const way of ['Escape', 'Enter']) {
          await desk.press('p', '[x] Name the function well');
          await desk.press('/ q u o t i e n t Space a n d Space r e s t Enter', /> \[ \] Try divmod.*add or drop/s);
          await desk.press('Space', inDraft);
          await desk.press(way === 'Escape' ? 'Escape Escape' : way, 'p pick');
          expect(inDraft.test(await desk.press('6 G', '[6 Draft]'))).toBe(way === 'Enter');
        }
      });
    });

    test('shows the question before any writing, and the editor has it under scissors that keep it out of the post', async () => {
      const setup = await mentoring();
      const { ask, site, writes, home, data } = setup;
      ask('ada');
      const edit = `cp "$1" "${home}/seen"; { printf 'Mind the zero, it is a digit too.\\n\\n'; cat "${home}/seen"; echo 'An afterthought.'; } > "$1"`;
      const desk = await openDesk(setup, [], { env: { EDITOR: program(setup, 'editor', edit) } });
      expect(await desk.ready('ada')).toContain('L question (locks)');
      await desk.press('L', /locked, 30 min left.*│ What does ada miss\?/s);
      expect(await desk.press('e', 'Post this to')).toContain('under the scissors');
      expect(readFileSync(join(home, 'seen'), 'utf8')).toMatch(/ >8 .*What does ada miss\?.*# ada: first/s);
      await desk.press('n', 'Nothing was posted');
      await desk.press('6', /\[6 Draft\].*Mind the zero/s);
      await desk.press('r', 'Post this to');
      await desk.press('y', 'Nobody is waiting');
      const [posted] = textsIn(site.discussions[0]);
      expect(posted).toMatch(/^Mind the zero.*3 of 3/s);
      expect(posted).not.toMatch(/>8|What does ada miss|# ada|afterthought/);
      expect(writes()).toEqual(['lock', 'discussions']);
      const drafts = readdirSync(join(data, 'drafts')).map((name) => readFileSync(join(data, 'drafts', name), 'utf8'));
      expect(drafts.join()).toContain('An afterthought.');

      await desk.press('w', /> python\/digit-sum +Mind the zero/);
      await desk.press('S', 'Saved "Mind the zero');
      expect(readFileSync(join(data, 'notes/python/digit-sum.md'), 'utf8')).toMatch(
        /\n## Mind the zero.*\n\nMind the zero, it is a digit too\.\n$/,
      );
      ask('bob');
      await desk.press('Escape R', '> bob');
      await desk.press('Enter');
      await desk.ready('bob');
      await desk.press('w', 'Your words');
      await desk.press('Enter', /\[6 Draft\].*3 of 3.*Mind the zero/s);
    });

    test('offers to extend a lock that is running out, and to take an expired one again', async () => {
      const setup = await mentoring();
      const request = setup.ask('ada');
      await setup.xr(['thread', '--lock', pageOf(request)]);
      const file = join(setup.data, `mentoring/locks/${request.uuid}.json`);
      const endIn = (minutes) => {
        const until = Date.now() + minutes * 60_000;
        request.locks[0].until = until;
        writeFiles('/', {
          [file]: (text) => JSON.stringify({ ...JSON.parse(text), lockedUntil: new Date(until).toISOString() }),
        });
      };
      endIn(4);
      const desk = await openDesk(setup);
      await desk.waitFor(/locked, [1-4] min left.*L extend lock/s);
      await desk.press('L', 'locked, 30 min left');
      endIn(-2);
      await desk.waitFor('r reply');
      await desk.press('R', /lock expired.*L lock again/s);
      await desk.press('L', 'locked, 30 min left');
      expect(setup.writes()).toEqual(['lock', 'extend_lock', 'lock']);
    });

    test('remembers a skip and undoes it, and the list finds a student by name, exercise or track', async () => {
      const setup = await mentoring();
      for (const [index, handle] of ['ada', 'bob'].entries()) setup.ask(handle, { minutesAgo: 9 - index });
      setup.ask('eve', { exercise: 'leap' });
      const desk = await openDesk(setup);
      await desk.waitFor(/^ada /);
      await desk.press('s', /^bob .*s skip/s);
      expect((await setup.json('queue')).map(({ isSkipped }) => isSkipped)).toEqual([true, false, false]);
      await desk.press('u', /^ada /);
      await desk.press('s', /^bob .*s skip/s);
      await desk.press('l', /> ada .*skipped.*eve/s);
      expect(await desk.press('/ p y Space l e a p', '1 of 1')).not.toContain('skipped');
      await desk.press('Enter', /^eve · python\/leap/);
      await desk.press('q');
      expect(await desk.exited()).toBe(0);
      expect((await setup.xr(['next'])).stdout).toMatch(/^bob's/);
    });

    test('passes the turn, amends a post and finishes', async () => {
      const setup = await mentoring();
      const { discuss, site, writes, xr, idOf } = setup;
      const [ada, bob] = [discuss('ada'), discuss('bob')];
      await xr(['download', idOf('ada')]);
      const desk = await openDesk(setup, [], { env: setup.editorAdding('And hello.') });
      await desk.waitFor(/^ada .*“Like this\?”/s);
      site.answer(ada, 'One more thing.');
      await desk.press('N', /One more thing.*all the same\?/s);
      await desk.press('y', /^bob .*F finish/s);
      await desk.press('A', /And hello.*Replace your post/s);
      await desk.press('y', /is changed.*F finish/s);
      await desk.press('F', 'cannot be undone');
      await desk.press('y', 'Nobody is waiting');
      await desk.press('Tab', /\[Their turn\].*> ada/s);
      await desk.press('Tab', /\[Finished\].*> bob/s);
      expect(textsIn(bob)[0]).toBe('And hello.\n\nWelcome.\n');
      expect(writes()).toEqual(['mark_as_nothing_to_do', bob.posts[0].uuid, 'finish']);
      await eventually(() => site.notifications.every(({ isRead }) => isRead));
    });

    test('works ahead without a trace, and stops when xr does', async () => {
      const setup = await mentoring();
      const { ask, data, workspace, server, idOf, site } = setup;
      for (const [index, handle] of ['ada', 'bob', 'eve'].entries()) ask(handle, { minutesAgo: 9 - index });
      site.solutions.get(idOf('eve')).files[SOURCE] = 'while True: pass\n';
      const TMPDIR = tempDir();
      const desk = await openDesk(setup, [], { env: { TMPDIR } });
      const fetches = (handle) => server.requests.filter(({ url }) => url.endsWith(`${idOf(handle)}/files/${SOURCE}`));
      await eventually(() => fetches('bob').length > 0);
      expect(readFileSync(join(data, 'last-download.json'), 'utf8')).toContain('users/ada');
      await desk.press('s');
      await eventually(() => fetches('eve').length > 0);
      await desk.press('q');
      expect(await desk.exited()).toBe(0);
      expect(fetches('bob')).toHaveLength(1);
      expect(readdirSync(join(workspace, 'users'))).toEqual(['ada', 'bob']);
      expect(readdirSync(TMPDIR).filter((name) => name.startsWith('xr-'))).toEqual([]);
    });

    test("the mentor's edit of the solution does not reach the draft", async () => {
      const setup = await mentoring();
      setup.ask('ada');
      const edit = `case "$1" in *.py) echo 'def digit_sum(number): return -1' > "$1";; *) cp "${setup.home}/note.md" "$1";; esac`;
      writeFiles(setup.home, { 'note.md': NOTE });
      const desk = await openDesk(setup, [], { ...WIDE, env: { EDITOR: program(setup, 'editor', edit) } });
      await desk.ready('ada');
      await desk.press('E', /still shows what the student sent.*p pick/s);
      expect(await desk.press('n', 'Would a name help here?')).toContain('PASS 3 of 3');
    });

    test("work done ahead leaves the rate limit's files that a reply needs", async () => {
      const refused = [];
      const setup = await mentoring(
        ({ url }, response) => void response.on('finish', () => response.statusCode === 429 && refused.push(url)),
      );
      const { ask, site, server, idOf } = setup;
      site.isLimited = true;
      // As many files as a JavaScript exercise has, five of which a student may change.
      const extras = ['.a', '.b', '.c', '.d', 'a.cfg', 'b.cfg', 'c.cfg', 'd.cfg'].map((name) => [name, '\n']);
      for (const [index, handle] of ['ada', 'bob'].entries())
        Object.assign(ask(handle, { minutesAgo: 9 - index }).solution.files, Object.fromEntries(extras));
      const desk = await openDesk(setup);
      await eventually(() => server.requests.some(({ url }) => url.endsWith(idOf('bob'))));
      await desk.press('r', 'Lock the request?');
      await desk.press('y', 'Post this to');
      expect(refused).toEqual([]);
    });

    test("asks for a discussion's download line, and refuses another student's", async () => {
      const setup = await mentoring();
      setup.discuss('ada');
      const desk = await openDesk(setup);
      for (const [id, outcome] of [
        [setup.submit('bob'), "That is bob's"],
        [setup.idOf('ada'), 'PASS'],
      ]) {
        await desk.waitFor('D download line');
        await desk.press('D', 'Download line:');
        await desk.type(`exercism download --uuid=${id}\r`);
        await desk.waitFor(outcome);
      }
    });
  });
});
