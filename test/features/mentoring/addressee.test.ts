import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeInTerminal, xrInTerminal } from '../../support/terminal.ts';
import { writeFiles } from '../../support/xr.ts';
import { mentoring, textsIn } from './support.ts';

/** ada's solution is downloaded, and her discussion waits for her. */
async function withAda() {
  const setup = await mentoring();
  const ada = setup.site.start(setup.ask('ada'), 'Welcome.');
  const folder = (await setup.xr(['download', setup.idOf('ada')])).stdout;
  writeFiles(setup.home, { 'reply.md': 'For you.' });
  const args = ['reply', '--file', join(setup.home, 'reply.md'), '--yes'];
  return { ...setup, ada, folder, args, reply: (cwd = setup.home) => setup.xr(args, { cwd }) };
}

async function answer(terminal, question, text = '') {
  await terminal.waitFor(new RegExp(`${question}[^\\n]*$`));
  await terminal.type(`${text}\r`);
}

describe('a reply without a TARGET', () => {
  test.each(['known', 'unknown'])(
    'goes to whom xr next showed, whose solution is %s, and never from another folder',
    async (solution) => {
      const { xr, reply, folder, ada, discuss, idOf, writes } = await withAda();
      const bob = discuss('bob');
      if (solution === 'known') for (const handle of ['bob', 'ada']) await xr(['download', idOf(handle)]);
      await xr(['next']);
      expect(await reply(folder)).toMatchObject({
        exitCode: 2,
        stderr: expect.stringMatching(/bob's.*ada's.*saved in/s),
      });
      expect(writes()).toEqual([]);
      expect((await reply()).exitCode).toBe(0);
      expect([textsIn(ada), textsIn(bob).at(-1)]).toEqual([['Welcome.'], 'For you.']);
    },
  );

  test('goes to the student of the last review, whoever was downloaded last', async () => {
    const { xr, reply, folder, ada, discuss, idOf } = await withAda();
    discuss('bob');
    await xr(['download', idOf('bob')]);
    await xr(['review', folder, '--no-test']);
    expect((await reply(folder)).exitCode).toBe(0);
    expect(textsIn(ada)).toEqual(['Welcome.', 'For you.']);
  });
});

test('a file is not posted without a word, if another run has downloaded an iteration since the draft', async () => {
  const { xr, reply, submit, writes } = await withAda();
  await xr(['review', '--no-test']);
  await xr(['download', submit('ada', 'second')]);
  expect(await reply()).toMatchObject({
    exitCode: 3,
    stderr: expect.stringContaining('newer iteration since the draft'),
  });
  expect(writes()).toEqual([]);
  expect((await reply()).exitCode).toBe(0);
});

describeInTerminal('in a terminal', () => {
  test('xr asks whom the reply is for', async () => {
    const setup = await withAda();
    setup.discuss('bob');
    await setup.xr(['download', setup.idOf('bob')]);
    const terminal = await xrInTerminal(setup, setup.args, { cwd: setup.folder });
    await terminal.waitFor(/1\. bob's.*2\. ada's/s);
    await answer(terminal, 'Whom is the reply for', '2');
    expect(await terminal.exited()).toBe(0);
    expect(textsIn(setup.ada)).toEqual(['Welcome.', 'For you.']);
  });

  test("a declined draft is made again for a new iteration, with the mentor's words", async () => {
    const setup = await withAda();
    const write = async (line, consent) => {
      const terminal = await xrInTerminal(setup, ['reply'], { env: setup.editorAdding(line) });
      await answer(terminal, 'Press Enter');
      await answer(terminal, 'Post this', consent);
      await terminal.exited();
      return terminal.transcript();
    };
    await write('My own words.', 'n');
    await setup.xr(['download', setup.submit('ada', 'second')]);
    expect(await write('More.', 'y')).toMatch(/newer iteration.*new draft/s);
    expect(textsIn(setup.ada).at(-1)).toMatch(/^More\..*Thanks for the new iteration!.*My own words\./s);
    expect(textsIn(setup.ada).at(-1)).not.toContain('Thanks for sharing');
  });
});
