import { expect, test } from 'vitest';
import { standIn, UUID } from '../../support/site.ts';

// The faults that the other tests rely on xr to avoid, and so never meet.

async function asked() {
  const { api, token, site, publish } = await standIn();
  publish({ id: UUID, track: 'python', exercise: 'leap', handle: 'student', files: {} });
  async function call(method, path, body, accept = 'application/json') {
    const headers = { authorization: `Bearer ${token}`, accept, 'content-type': 'application/json' };
    const url = `${api.replace('v1', 'v2')}/mentoring/${path}`;
    const reply = await fetch(url, { method, headers, body: body && JSON.stringify(body) });
    return [reply.status, await reply.text()];
  }
  return { api, token, site, call, request: site.ask(UUID, 'Why?') };
}

test('a repeated lock counts, and one that has expired holds until it is swept', async () => {
  const { site, call, request } = await asked();
  const patch = async (action) => (await call('PATCH', `requests/${request.uuid}/${action}`))[0];
  for (const status of [200, 200, 200, 200, 500]) expect(await patch('lock')).toBe(status);
  expect(await patch('extend_lock')).toBe(200);
  site.aheadMs = 90_000 - (Date.now() % 60_000);
  for (const lock of request.locks) lock.until = site.now() - 1000;
  expect([await patch('extend_lock'), await patch('lock')]).toEqual([422, 500]);
  site.aheadMs += 60_000;
  expect([await patch('extend_lock'), await patch('lock')]).toEqual([500, 200]);
});

test('a start needs an iteration and some text, and a bare fault is HTML unless JSON is asked for', async () => {
  const { call, request } = await asked();
  const start = (body, accept) => call('POST', 'discussions', { mentor_request_uuid: request.uuid, ...body }, accept);
  expect(await start({ content: 'Hi' })).toEqual([404, '{"error":"Resource not found"}']);
  expect(await start({ content: ' ', iteration_idx: 1 }, '*/*')).toEqual([422, '<!DOCTYPE html>']);
  expect((await start({ content: 'Hi', iteration_idx: 1 }))[0]).toBe(200);
  expect(await start({ content: 'Hi', iteration_idx: 1 })).toEqual([400, expect.stringContaining('request_locked')]);
});

test('a post sent twice appears twice, revives a discussion that timed out, and can be changed', async () => {
  const { site, call, request } = await asked();
  const discussion = Object.assign(site.start(request, 'Hi'), { status: 'student_timed_out' });
  const posts = `discussions/${discussion.uuid}/posts`;
  for (let sent = 0; sent < 2; sent++) await call('POST', posts, { content: 'Well?' });
  expect(discussion.status).toBe('awaiting_student');
  await call('DELETE', `${posts}/${discussion.posts[0].uuid}`);
  await call('PATCH', `${posts}/${discussion.posts[0].uuid}`, { content: 'So?' });
  expect(discussion.posts.map(({ content }) => content)).toEqual(['So?', 'Well?']);
});

test('an exercise without a track filters nothing, and lifts the restriction to mentored tracks', async () => {
  const { site, call, request } = await asked();
  site.mentoredTracks = ['rust'];
  expect((await call('GET', 'tracks/mentored'))[1]).toContain('"slug":"rust"');
  expect((await call('GET', 'requests'))[1]).not.toContain(request.uuid);
  expect((await call('GET', 'requests?exercise_slug=bob'))[1]).toContain(request.uuid);
});

test('a text whose HTML is too large is refused, in a start, a post and an edit', async () => {
  const { site, call, request } = await asked();
  const body = { mentor_request_uuid: request.uuid, iteration_idx: 1, content: '& '.repeat(20_000) };
  expect((await call('POST', 'discussions', body))[0]).toBe(500);
  const { uuid, posts } = site.start(request, 'Hi');
  expect((await call('POST', `discussions/${uuid}/posts`, body))[0]).toBe(500);
  expect((await call('PATCH', `discussions/${uuid}/posts/${posts[0].uuid}`, body))[0]).toBe(500);
});

test('a solution that another mentor has taken is not served', async () => {
  const { api, token, site, request } = await asked();
  const get = () => fetch(`${api}/solutions/${UUID}`, { headers: { authorization: `Bearer ${token}` } });
  expect((await get()).status).toBe(200);
  site.start(request, 'Mine.', 'another-mentor');
  expect((await get()).status).toBe(403);
});
