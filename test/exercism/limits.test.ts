import { expect, onTestFinished, test, vi } from 'vitest';
import { ApiClient } from '../../src/exercism/api/client.ts';
import { standIn, UUID } from '../support/site.ts';

// A wait moves the clock of both xr and the stand-in, and takes no time.
vi.mock('node:timers/promises', () => ({
  setTimeout: async (milliseconds) => void vi.setSystemTime(Date.now() + milliseconds),
}));

let hours = 0;

async function limitedSite(patience) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2026, 0, 1, ++hours) });
  const statuses = [];
  const server = await standIn(
    (_request, response) => void response.on('finish', () => statuses.push(response.statusCode)),
  );
  server.site.isLimited = true;
  server.publish({ id: UUID, track: 'python', exercise: 'leap', handle: 'student', files: { 'leap.py': '' } });
  vi.stubEnv('XR_API', server.api).stubEnv('no_proxy', '*');
  const said = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs().restoreAllMocks());
  const client = new ApiClient(server.token, patience);
  const start = Date.now();
  const repeat = async (times, path) => {
    for (let sent = 0; sent < times; sent++) expect((await client.get(client.endpoint(path))).status).toBe(200);
    return (Date.now() - start) / 1000;
  };
  return { server, client, statuses, said, repeat };
}

test('an empty 429 without Retry-After is waited out for the whole minute, and then asked again once', async () => {
  const { statuses, said, repeat } = await limitedSite();
  expect(await repeat(61, 'validate_token')).toBe(60);
  expect(statuses.slice(59)).toEqual([200, 429, 200]);
  expect(said.mock.calls.join()).toContain('waiting 60 s');
});

test('a client that does not wait fails at once', async () => {
  const { repeat } = await limitedSite({ timeoutMs: 5000, retryPausesMs: [], waitsForRateLimit: false });
  await expect(repeat(61, 'validate_token')).rejects.toMatchObject({ code: 'rate_limited' });
});

test('the sixth write of a minute is sent again after its 429, and is done once', async () => {
  const { server, client, statuses } = await limitedSite();
  const discussion = server.site.start(server.site.ask(UUID, ''), 'Hello');
  const url = client.siteEndpoint(`mentoring/discussions/${discussion.uuid}/posts`);
  for (const content of '123456') await client.write(url, { method: 'POST', json: { content } });
  expect(statuses.slice(4)).toEqual([200, 429, 200]);
  expect(discussion.posts.map(({ content }) => content).join('')).toBe('Hello123456');
});

test.each([
  ['validate_token', 40],
  [`solutions/${UUID}/files/leap.py`, 16],
])('working ahead, a client asks for %s %i times a minute, in silence, and is never refused', async (path, most) => {
  const { client, statuses, said, repeat } = await limitedSite();
  client.isAhead = true;
  expect(await repeat(most, path)).toBe(0);
  expect(await repeat(1, path)).toBeGreaterThan(60);
  await repeat(2 * most, path);
  expect(statuses).not.toContain(429);
  expect(said).not.toHaveBeenCalled();
});
