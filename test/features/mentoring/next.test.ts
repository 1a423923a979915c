import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeInTerminal, xrInTerminal } from '../../support/terminal.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { writeFiles } from '../../support/xr.ts';
import { mentoring, NOTE, SOURCE, textsIn } from './support.ts';

async function answer(terminal, question, text = '') {
  await terminal.waitFor(new RegExp(`${question}[^\\n]*$`));
  await terminal.type(`${text}\r`);
}

(await describeTrack('python'))('xr next', () => {
  test('without a terminal, shows the oldest discussion before any request, and only reads', async () => {
    const { ask, discuss, submit, xr, idOf, writes, server } = await mentoring();
    ask('bob', { minutesAgo: 900 });
    discuss('ada');
    await xr(['download', idOf('ada')]);
    submit('ada', 'second');
    const { stdout, exitCode } = await xr(['next']);
    expect(stdout).toMatch(/^ada's python.* \d+ {2}# ada: second.*\+# ada: second.*PASS.*Like this\?.*── Draft.*> \w/s);
    expect(exitCode).toBe(0);
    expect(writes()).toEqual([]);
    expect(server.requests.filter(({ url }) => url.includes(idOf('bob')))).toEqual([]);
  });

  test('a follow-up names the points that are still open, and a mere post gets no greeting and no verdict', async () => {
    const { ask, xr, send, submit, idOf, site, data } = await mentoring();
    writeFiles(data, { 'notes/python/digit-sum.md': NOTE });
    ask('ada');
    const { markdown } = JSON.parse((await xr(['review', idOf('ada'), '--json'])).stdout);
    await send(idOf('ada'), markdown);
    site.answer(site.discussions[0], 'Why?');
    const afterPost = await xr(['next']);
    expect(afterPost.stderr).toContain('Still open: Name the function well (line');
    expect(afterPost.stdout).not.toContain('Would a name help');
    expect(afterPost.stdout.split('── Draft')[1]).not.toMatch(/Thanks for|tests passed/);
    submit('ada', 'second');
    const afterIteration = await xr(['next']);
    expect(afterIteration.stderr).toContain('Still open: Name the function well');
    expect(afterIteration.stdout.split('── Draft')[1]).toContain('tests passed');
  });

  test('tells once why a solution does not load', async () => {
    const { ask, xr, site, idOf } = await mentoring();
    ask('ada');
    site.solutions.get(idOf('ada')).files[SOURCE] = 'def digit_sum(:\n';
    expect((await xr(['next'])).stdout.match(/SyntaxError/g)).toHaveLength(1);
  });

  describeInTerminal('in a terminal', () => {
    test('xr reply locks only when told to, shows the question before the editor, and goes on with unsent text', async () => {
      const setup = await mentoring();
      const { ask, site, writes, editorAdding, send, idOf, xr } = setup;
      for (const handle of ['ada', 'bob']) ask(handle);
      await xr(['download', idOf('bob')]);
      await send(idOf('bob'), 'Mind the zero, bob.');
      const reply = (...flags) =>
        xrInTerminal(setup, ['reply', idOf('ada'), ...flags], { env: editorAdding('My own words.') });
      const first = await reply();
      await answer(first, 'Lock the request', 'y');
      await first.waitFor('What does ada miss?');
      await answer(first, 'Press Enter');
      await answer(first, 'Post this', 'n');
      await first.exited();
      const second = await reply('--insert', 'zero');
      await answer(second, 'Press Enter');
      await answer(second, 'Post this', 'y');
      expect(await second.exited()).toBe(0);
      expect(textsIn(site.discussions[1])).toEqual([
        expect.stringMatching(/^(My own words\.\n\n){2}.*tests passed.*Mind the zero, ada\./s),
      ]);
      expect(writes()).toEqual(['lock', 'discussions', 'lock', 'discussions']);
    });

    test('xr reply tells of what came while the mentor wrote, and --finish has its own question', async () => {
      const setup = await mentoring();
      const discussion = setup.discuss('ada');
      const env = setup.editorAdding('Well done.');
      const terminal = await xrInTerminal(setup, ['reply', setup.idOf('ada'), '--finish'], { env });
      await terminal.waitFor('Press Enter');
      setup.submit('ada', 'second');
      setup.site.answer(discussion, 'I **changed** it.');
      await answer(terminal, 'Press Enter');
      expect(await terminal.waitFor('Post this')).toMatch(/newer iteration.*\+# ada: second.*I changed it.*Well done/s);
      await answer(terminal, 'Post this', 'y');
      await answer(terminal, 'Finish the discussion');
      expect(await terminal.exited()).toBe(0);
      expect(setup.writes()).toEqual(['posts']);
    });
  });
});

describeInTerminal('a first run', () => {
  test('asks for the token, checks it, saves it and goes on', async () => {
    const setup = await mentoring();
    setup.ask('ada');
    writeFiles(setup.home, { 'config/xr/config.json': '{}' });
    const terminal = await xrInTerminal(setup, ['queue'], { env: { XR_TOKEN: '' } });
    await answer(terminal, 'Token', 'wrong');
    await terminal.waitFor('does not accept');
    await answer(terminal, 'Token', setup.server.token);
    expect(await terminal.exited()).toBe(0);
    expect(await terminal.transcript()).toMatch(/ada +python\/digit-sum\n/);
    expect(await terminal.transcript()).not.toContain(setup.server.token);
    expect(readFileSync(join(setup.home, 'config/xr/config.json'), 'utf8')).toContain(setup.server.token);
  });
});
