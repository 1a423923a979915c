import { describe, expect, test } from 'vitest';
import { fault, lostReply, status } from '../../support/api.ts';
import { writeFiles } from '../../support/xr.ts';
import { mentoring, pageOf, savedText, textsIn } from './support.ts';

const START = /^POST .*\/discussions$/;
const POST = /^POST .*\/posts$/;
const hangUp = (response) => response.destroy();

test('without a terminal, it needs both --file and --yes, and asks nothing of the site otherwise', async () => {
  const { ask, xr, home, server } = await mentoring();
  const target = pageOf(ask('ada'));
  writeFiles(home, { 'reply.md': 'Hello', 'empty.md': ' \n' });
  for (const flags of [['--yes'], ['--file', 'reply.md'], ['--yes', '--file', 'empty.md'], ['--yes', '--file', '.']])
    expect((await xr(['reply', target, ...flags])).exitCode).toBe(2);
  expect(server.requests).toEqual([]);
});

test('starts a discussion at the right iteration, adds to it, and finishes it', async () => {
  const { ask, submit, send, site, writes } = await mentoring();
  const request = ask('ada');
  submit('ada', 'second');
  const started = await send(pageOf(request), Buffer.from('\ufeffGrüß dich\r\n', 'utf16le'));
  expect(started).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('What does ada miss?') });
  const [discussion] = site.discussions;
  expect(discussion.posts).toMatchObject([{ content: 'Grüß dich\n', iteration: 2 }]);
  for (let run = 0; run < 2; run++) expect((await send(pageOf(request), 'Bye', '--finish')).exitCode).toBe(0);
  expect(textsIn(discussion)).toEqual(['Grüß dich\n', 'Bye']);
  expect(discussion.status).toBe('mentor_finished');
  expect(writes()).toEqual(['lock', 'discussions', 'posts', 'finish']);
});

describe('never twice', () => {
  test.each([
    ['a 502', status(502)],
    ['a broken connection', hangUp],
    ['a reply of another shape', status(200, {})],
  ])('a post that arrived despite %s counts as posted', async (_, reply) => {
    const { discuss, send } = await mentoring(lostReply(POST, reply));
    const discussion = discuss('ada');
    expect((await send(pageOf(discussion), 'Yes.')).exitCode).toBe(0);
    expect(textsIn(discussion)).toEqual(['Welcome.', 'Like this?', 'Yes.']);
  });

  test('a post that the site stores only after its 504 is waited for', async () => {
    const late = (request, response, act) => {
      if (!POST.test(`${request.method} ${request.url}`)) return false;
      setTimeout(act, 400);
      return Boolean(response.writeHead(504).end());
    };
    const { discuss, send, writes } = await mentoring(late);
    expect((await send(pageOf(discuss('ada')), 'Yes.')).exitCode).toBe(0);
    expect(writes()).toEqual(['posts']);
  });

  test('an older post with the same words is not taken for one that did not arrive', async () => {
    const { discuss, send } = await mentoring(fault(POST, status(500), 1));
    const discussion = discuss('ada');
    const failed = await send(pageOf(discussion), 'Welcome.');
    expect(failed.exitCode).toBe(3);
    expect(savedText(failed.stderr)).toBe('Welcome.');
    expect((await send(pageOf(discussion), 'Welcome.')).exitCode).toBe(0);
    expect(textsIn(discussion)).toEqual(['Welcome.', 'Like this?', 'Welcome.']);
  });

  test.each([
    ['starts', START, ({ ask }) => ask('ada', { isAnonymous: true })],
    ['adds to', POST, ({ discuss }) => discuss('ada')],
  ])('a later run reads back, if xr is killed while it %s a discussion', async (_, route, open) => {
    let running = null;
    const setup = await mentoring(lostReply(route, () => running.kill('SIGKILL')));
    const target = pageOf(open(setup));
    running = setup.send(target, 'Try a Counter.');
    await running;
    const [discussion] = setup.site.discussions;
    setup.site.answer(discussion, 'Thanks!');
    expect(await setup.send(target, 'Try a Counter.')).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining('did arrive'),
    });
    expect(textsIn(discussion).slice(-2)).toEqual(['Try a Counter.', 'Thanks!']);
  });

  test('two runs at once post once', async () => {
    const { discuss, send, writes } = await mentoring();
    const target = pageOf(discuss('ada'));
    await Promise.all([send(target, 'Yes.'), send(target, 'Yes.')]);
    expect(writes()).toEqual(['posts']);
  });

  test('a lock is not repeated for a second try', async () => {
    const { ask, send, writes } = await mentoring(fault(START, status(422, { error: 'Params unacceptable' }), 1));
    const target = pageOf(ask('ada'));
    expect((await send(target, 'Hello')).exitCode).toBe(3);
    expect((await send(target, 'Hello')).exitCode).toBe(0);
    expect(writes()).toEqual(['lock', 'discussions', 'discussions']);
  });
});

describe('a refusal is explained, and says where the text is', () => {
  async function expectRefusal(running, exitCode, words, text = 'Hello') {
    const { stderr, ...rest } = await running;
    expect({ exitCode: rest.exitCode, stderr }).toEqual({ exitCode, stderr: expect.stringContaining(words) });
    expect(savedText(stderr)).toBe(text);
  }

  test('another mentor was quicker, and the old discussion with that student is no way out', async () => {
    const { discuss, send, site, xr, idOf } = await mentoring();
    const old = Object.assign(discuss('ada'), { status: 'finished', createdAt: 0 });
    const request = site.ask(idOf('ada'), 'Again?');
    await xr(['queue']);
    site.lock(request, 'another-mentor');
    await expectRefusal(send(idOf('ada'), 'Hello'), 3, 'another mentor');
    expect(old.posts).toHaveLength(2);
  });

  test('the lock ran out, and another mentor took the request', async () => {
    let setup = null;
    setup = await mentoring(({ method }) => {
      if (method !== 'POST') return;
      setup.site.aheadMs = 32 * 60_000;
      setup.site.lock(setup.site.requests[0], 'another-mentor');
    });
    await expectRefusal(setup.send(pageOf(setup.ask('ada')), 'Hello'), 3, 'another mentor');
  });

  test('four locks are held', async () => {
    const { ask, send, site, writes } = await mentoring();
    for (const handle of 'abcd') site.lock(ask(handle), 'you');
    await expectRefusal(send(pageOf(ask('eve')), 'Hello'), 3, '4 locks');
    expect(writes()).toEqual(['lock']);
  });

  test('the text is too long', async () => {
    const { ask, send, writes } = await mentoring();
    const text = 'ü'.repeat(33_000);
    await expectRefusal(send(pageOf(ask('ada')), text), 2, '66000 bytes', text);
    expect(writes()).toEqual([]);
  });

  test('the discussion is finished, unless it is named', async () => {
    const { discuss, send, idOf } = await mentoring();
    const discussion = Object.assign(discuss('ada'), { status: 'finished' });
    await expectRefusal(send(idOf('ada'), 'Hello'), 2, 'is finished');
    expect((await send(pageOf(discussion), 'Hello')).exitCode).toBe(0);
  });

  test('the student has sent a newer iteration, until the mentor has been told', async () => {
    const { discuss, submit, send, xr, idOf, writes } = await mentoring();
    discuss('ada');
    await xr(['download', idOf('ada')]);
    submit('ada', 'second');
    await expectRefusal(send(idOf('ada'), 'Hello'), 3, 'newer iteration');
    expect(writes()).toEqual([]);
    expect((await send(idOf('ada'), 'Hello')).exitCode).toBe(0);
  });
});

test('a new request wins over the old discussion that the site names for the solution', async () => {
  const { discuss, send, site, idOf } = await mentoring();
  Object.assign(discuss('ada'), { status: 'finished' });
  site.ask(idOf('ada'), 'Again?');
  expect((await send(idOf('ada'), 'Welcome.')).exitCode).toBe(0);
  expect(site.discussions.map(textsIn)).toEqual([['Welcome.', 'Like this?'], ['Welcome.']]);
});
