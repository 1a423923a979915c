import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { describeInTerminal, xrInTerminal } from '../../support/terminal.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { tempDir, writeFiles } from '../../support/xr.ts';
import { mentoring, pageOf, SOURCE, savedText, textsIn } from './support.ts';

const LONG = { timeout: 60_000 };

async function answer(terminal, question, text = '') {
  await terminal.waitFor(new RegExp(`${question}[^\\n]*$`));
  await terminal.type(`${text}\r`);
}

async function choose(terminal, handle, item) {
  await terminal.waitFor(new RegExp(`\\? ${handle}'s[^?]*Quit[^?✔]*$`));
  await terminal.type(item[0]);
  await terminal.waitFor(`❯ ${item}`);
  await terminal.press('Enter');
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

  describeInTerminal('in a terminal', () => {
    test('locks only when told to, shows the question before the editor, and asks before it posts', async () => {
      const setup = await mentoring();
      const { ask, site, writes, editorAdding } = setup;
      ask('ada');
      const terminal = await xrInTerminal(setup, ['next'], { env: editorAdding('My own words.') });
      await choose(terminal, 'ada', 'Reply');
      await answer(terminal, 'Lock the request');
      await choose(terminal, 'ada', 'Reply');
      expect(writes()).toEqual([]);
      await answer(terminal, 'Lock the request', 'y');
      await terminal.waitFor('What does ada miss?');
      await answer(terminal, 'Press Enter');
      await answer(terminal, "Post this to ada's python/digit-sum", 'n');
      expect(savedText(await terminal.waitFor(/saved in\s+\S+md/))).toMatch(/My own words\.\n$/);
      await choose(terminal, 'ada', 'Reply');
      expect(writes()).toEqual(['lock']);
      await answer(terminal, 'Press Enter');
      await answer(terminal, 'Post this', 'y');
      expect(await terminal.exited()).toBe(0);
      expect(textsIn(site.discussions[0])).toEqual([expect.stringMatching(/tests pass.*(My own words\.\n){2}$/s)]);
      expect(writes()).toEqual(['lock', 'discussions']);
    });

    test('works ahead without a trace, and stops when xr does', async () => {
      const setup = await mentoring();
      const { ask, data, workspace, server, idOf, site } = setup;
      for (const [index, handle] of ['ada', 'bob', 'eve'].entries()) ask(handle, { minutesAgo: 9 - index });
      site.solutions.get(idOf('eve')).files[SOURCE] = 'while True: pass\n';
      const TMPDIR = tempDir();
      const terminal = await xrInTerminal(setup, ['next'], { env: { TMPDIR } });
      const fetches = (handle) => server.requests.filter(({ url }) => url.endsWith(`${idOf(handle)}/files/${SOURCE}`));
      await vi.waitUntil(() => fetches('bob').length > 0, LONG);
      expect(readFileSync(join(data, 'last-download.json'), 'utf8')).toContain('users/ada');
      await choose(terminal, 'ada', 'Skip');
      await vi.waitUntil(() => fetches('eve').length > 0, LONG);
      await choose(terminal, 'bob', 'Quit');
      expect(await terminal.exited()).toBe(0);
      expect(await terminal.transcript()).not.toContain("eve's");
      expect(fetches('bob')).toHaveLength(1);
      expect(readdirSync(join(workspace, 'users'))).toEqual(['ada', 'bob']);
      expect(readdirSync(TMPDIR).filter((name) => name.startsWith('xr-'))).toEqual([]);
    });

    test('does not work ahead without a sandbox, and Ctrl-C in the menu is an interrupt', async () => {
      const setup = await mentoring();
      for (const handle of ['ada', 'bob']) setup.ask(handle);
      const terminal = await xrInTerminal(setup, ['next', '--no-sandbox']);
      await choose(terminal, 'ada', 'Note');
      await answer(terminal, 'Write one');
      await terminal.waitFor(/Write one.*Quit/s);
      await terminal.press('C-c');
      expect(await terminal.exited()).toBe(130);
      expect(setup.server.requests.filter(({ url }) => url.includes(setup.idOf('bob')))).toEqual([]);
    });

    test("asks for a discussion's download line, and refuses another student's", async () => {
      const setup = await mentoring();
      setup.discuss('ada');
      const terminal = await xrInTerminal(setup, ['next']);
      for (const id of [setup.submit('bob'), setup.idOf('ada')]) {
        await choose(terminal, 'ada', 'Download line');
        await answer(terminal, '\\nDownload line:', `exercism download --uuid=${id}`);
      }
      expect(await terminal.waitFor('PASS')).toContain("That is bob's");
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
    const request = setup.ask('ada');
    writeFiles(setup.home, { 'config/xr/config.json': '{}' });
    const terminal = await xrInTerminal(setup, ['queue'], { env: { XR_TOKEN: '' } });
    await answer(terminal, 'Token', 'wrong');
    await terminal.waitFor('does not accept');
    await answer(terminal, 'Token', setup.server.token);
    expect(await terminal.exited()).toBe(0);
    expect(await terminal.transcript()).toContain(pageOf(request));
    expect(await terminal.transcript()).not.toContain(setup.server.token);
    expect(readFileSync(join(setup.home, 'config/xr/config.json'), 'utf8')).toContain(setup.server.token);
  });
});
