import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkLength, storedBytes } from '../../src/exercism/mentoring/post-size.ts';
import { mentoring, pageOf, SOURCE, textsIn } from '../features/mentoring/support.ts';
import { site, UUID } from '../support/site.ts';
import { writeFiles } from '../support/xr.ts';

test("files come from the API's own host, whatever address the reply names", async () => {
  const elsewhere = async (request, response, act) => {
    if (!request.url.endsWith(UUID)) return false;
    const { solution } = (await act()).json;
    response.end(JSON.stringify({ solution: { ...solution, file_download_base_url: process.env.XR_TEST_DEAD_API } }));
    return true;
  };
  const { download, dir } = await site(elsewhere);
  expect((await download()).exitCode).toBe(0);
  expect(existsSync(join(dir, 'leap.py'))).toBe(true);
});

test.each([
  ['by the student filter', () => {}],
  ["among the ghost's, after a reset", (stored) => stored.resetTrack('ada', 'python')],
])('a discussion deep in the inbox is found %s', async (_, change) => {
  const { discuss, json, server, site: stored } = await mentoring();
  const discussion = discuss('ada');
  for (let n = 0; n < 100; n++) discuss(`student${n}`);
  change(stored);
  expect((await json('thread', pageOf(discussion))).uuid).toBe(discussion.uuid);
  expect(server.requests.length).toBeLessThan(7);
});

describe('after a student resets the track and asks again', () => {
  const NEW = 'b'.repeat(32);

  async function afterReset() {
    const setup = await mentoring();
    const first = setup.discuss('ada');
    await setup.xr(['download', setup.idOf('ada')]);
    setup.site.resetTrack('ada', 'python');
    setup.submit('ada', 'afresh', { id: NEW });
    const request = setup.site.ask(NEW, 'Again?');
    const code = () => readFileSync(join(setup.workspace, 'users/ada/python/digit-sum', SOURCE), 'utf8');
    return { ...setup, first, request, code };
  }

  test.each([false, true])('the old code is not taken for the new (linked by an earlier xr: %s)', async (isLinked) => {
    const { xr, site: stored, request, data, idOf, code } = await afterReset();
    const second = stored.start(request, 'Welcome back.');
    const link = JSON.stringify({ version: 1, solution: idOf('ada') });
    if (isLinked) writeFiles(data, { [`mentoring/discussions/${second.uuid}.json`]: link });
    expect(await xr(['download', pageOf(second)])).toMatchObject({ exitCode: 2 });
    await xr(['download', NEW]);
    expect(await xr(['download', pageOf(second)])).toMatchObject({ exitCode: 0 });
    expect(code()).toContain('afresh');
  });

  test('the solution that the queue showed is chosen over the old download', async () => {
    const { xr, site: stored, request, code } = await afterReset();
    await xr(['queue']);
    await xr(['download', pageOf(stored.start(request, 'Welcome back.'))]);
    expect(code()).toContain('afresh');
  });

  test('a reply about the old code does not go to the new discussion', async () => {
    const { send, site: stored, request, idOf } = await afterReset();
    const second = stored.start(request, 'Welcome back.');
    const stderr = expect.stringMatching(/reset\s+the\s+track/);
    expect(await send(idOf('ada'), 'About the old code.')).toMatchObject({ exitCode: 2, stderr });
    expect(textsIn(second)).toEqual(['Welcome back.']);
  });
});

describe("a post's size", () => {
  test('is that of its HTML where that is larger', () => {
    expect(storedBytes('"a" < b')).toBe('<p>"a" &lt; b</p>\n'.length);
    expect(storedBytes('https://example.org')).toBe('<p>https://example.org</p>\n'.length);
    expect(() => checkLength('a'.repeat(65_000))).not.toThrow();
    expect(() => checkLength('é'.repeat(33_000))).toThrow('66000 bytes,');
  });

  test('is checked before anything is locked or sent', async () => {
    const { ask, send, writes } = await mentoring();
    const stderr = expect.stringMatching(/as\s+HTML/);
    expect(await send(pageOf(ask('ada')), 'a < b && c\n'.repeat(5000))).toMatchObject({ exitCode: 2, stderr });
    expect(writes()).toEqual([]);
  });
});
