import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ApiClient, mayReceiveToken } from '../../src/exercism/api/client.ts';
import { proxyFor } from '../../src/exercism/api/proxy.ts';
import { secondsToWait } from '../../src/exercism/api/rate-limit.ts';
import { fault, latency, rateLimit, status } from '../support/api.ts';
import { FILES, filesIn, site, standIn, UUID } from '../support/site.ts';
import { writeFiles } from '../support/xr.ts';

const apiError = (code, type) => status(code, { error: { type, message: 'No.' } });
const webPage = (code) => status(code, '<!DOCTYPE html><title>Wait</title>', { 'Content-Type': 'text/html' });

function withEnv(variables) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

describe('errors', () => {
  test.each([
    ['invalid_auth_token', apiError(401, 'invalid_auth_token'), 'xr config set token'],
    ['solution_not_accessible', apiError(403, 'solution_not_accessible'), 'account that you mentor with'],
    ['permission_denied', apiError(403, 'permission_denied'), 'account that you mentor with'],
    ['not_onboarded', apiError(403, 'not_onboarded'), 'Sign in'],
    ['solution_not_found', apiError(404, 'solution_not_found'), 'exercism download --uuid'],
    ['unexpected_reply', webPage(403), 'Cloudflare'],
    ['unexpected_reply', webPage(200), 'web page'],
    ['unexpected_reply', status(200, { solution: {} }), 'xr config get api'],
    ['unexpected_reply', status(302, '', { Location: UUID }), 'circle'],
    ['server_error', status(500), 'Try again'],
    ['rate_limited', status(429, '', { 'Retry-After': '3600' }), '3600 s'],
  ])('%s says what to do (%#)', async (code, reply, advice) => {
    const { xr } = await site(fault(/solutions/, reply));
    const { exitCode, stdout } = await xr([UUID, '--json']);
    expect(exitCode).toBe(3);
    expect(JSON.parse(stdout)).toEqual({ error: { code, message: expect.stringContaining(advice) } });
  });

  test('without a token, says how to get and set one, and asks nothing of the server', async () => {
    const { xr, server } = await site();
    const { exitCode, stderr } = await xr([UUID], { env: { XR_TOKEN: '' } });
    expect(exitCode).toBe(3);
    expect(stderr).toMatch(/exercism.org\/settings\/api_cli.*xr config set token/);
    expect(server.requests).toEqual([]);
  });

  test('a refused token is traced to its file or variable, and no advice has a token on the command line', async () => {
    const { xr, home } = await site();
    writeFiles(home, { 'exercism-config/user.json': '{"token": "stale"}' });
    const { stderr } = await xr([UUID], { env: { XR_TOKEN: '' } });
    expect(stderr).toContain(join(home, 'exercism-config/user.json'));
    expect(stderr).toMatch(/xr config set token$/);
    expect((await xr([UUID], { env: { XR_TOKEN: 'stale' } })).stderr).toMatch(/token in XR_TOKEN.*unset it/);
  });

  test.each([200, 404])('a web page with status %i is neither a file nor a true 404', async (code) => {
    const { download, workspace } = await site(fault(/README/, webPage(code)));
    expect((await download()).exitCode).toBe(3);
    expect(existsSync(workspace)).toBe(false);
  });

  test('gives up on a server that never answers', async () => {
    const { api } = await standIn(() => true);
    withEnv({ XR_API: api, no_proxy: '*' });
    const client = new ApiClient('token', { timeoutMs: 50, retryPausesMs: [] });
    await expect(client.get(client.endpoint('ping'))).rejects.toMatchObject({ code: 'network' });
  });
});

test('tries again after a 5xx, a broken connection and a reply that is cut short', async () => {
  const cutShort = (response) =>
    response.writeHead(200, { 'Content-Length': 99 }).write('fi', () => response.destroy());
  const { download, dir } = await site(
    latency(5),
    fault(/\w{32}$/, status(502), 2),
    fault(/leap_test/, (response) => response.destroy(), 2),
    fault(/leap\.py/, cutShort, 1),
  );
  expect((await download()).exitCode).toBe(0);
  expect(filesIn(dir)).toEqual(FILES);
});

describe('the rate limit', () => {
  test('is waited out, with one notice for all refused files', async () => {
    const { download, dir } = await site(rateLimit(3, 2));
    expect((await download()).stderr.match(/rate limit is reached: waiting [12] s/g)).toHaveLength(1);
    expect(filesIn(dir)).toEqual(FILES);
  });

  test.each([
    [{ 'retry-after': '17' }, 17],
    [{ 'retry-after': '0' }, 1],
    [{ 'retry-after': 'Mon, 01 Jan 2001 00:00:30 GMT', date: 'Mon, 01 Jan 2001 00:00:00 GMT' }, 30],
    [{ 'retry-after': 'soon' }, 60],
    [{}, 60],
  ])('reads %j as %i s', (headers, seconds) => {
    expect(secondsToWait({ headers })).toBe(seconds);
  });
});

describe('the token', () => {
  test("goes only to the configured API's origin and Exercism's", () => {
    const allowed = (address) => mayReceiveToken(new URL(address), 'http://127.0.0.1:3000/v1');
    expect(['http://127.0.0.1:3000/x', 'https://exercism.org/x', 'https://api.exercism.org/x'].every(allowed)).toBe(
      true,
    );
    const others = [
      'http://127.0.0.1:3001/',
      'http://exercism.org/',
      'https://exercism.org.example/',
      'https://exercism.org@example.test/',
    ];
    expect(others.filter(allowed)).toEqual([]);
  });

  test('does not follow a redirect to another origin', async () => {
    const other = await standIn(fault(/./, status(200, 'moved\n')));
    const { download, dir, server } = await site(fault(/leap\.py/, status(302, '', { Location: `${other.api}/blob` })));
    await download();
    expect(filesIn(dir)['leap.py']).toBe('moved\n');
    expect(other.requests).toMatchObject([{ url: '/v1/blob', authorization: undefined }]);
    expect(server.requests.every(({ authorization }) => authorization === `Bearer ${server.token}`)).toBe(true);
  });

  test('is not shown when the server repeats it', async () => {
    const echo = (response, request) => status(400, { error: { message: request.headers.authorization } })(response);
    const { download, server } = await site(fault(/./, echo));
    const { stderr } = await download({ env: { XR_DEBUG: '1' } });
    expect(stderr).toContain('Bearer');
    expect(stderr).not.toContain(server.token);
  });
});

describe('proxy variables', () => {
  test('are honoured, NO_PROXY too', async () => {
    const { download, dir, server } = await site();
    const forward = (response, { url, headers }) =>
      get(server.api + url.slice(server.api.length), { headers }, (reply) =>
        reply.pipe(response.writeHead(reply.statusCode)),
      );
    const proxy = await standIn(fault(/./, forward));
    const HTTP_PROXY = new URL(proxy.api).origin;
    await download({ env: { HTTP_PROXY, NO_PROXY: '127.0.0.1' } });
    expect(proxy.requests).toEqual([]);
    expect((await download({ env: { HTTP_PROXY } })).exitCode).toBe(0);
    expect(proxy.requests).toHaveLength(1 + Object.keys(filesIn(dir)).length);
  });

  test('mean http when they name no scheme', () => {
    withEnv({ https_proxy: '127.0.0.1:3128', no_proxy: '', NO_PROXY: '' });
    expect(proxyFor(new URL('https://127.0.0.1/')).href).toBe('http://127.0.0.1:3128/');
  });
});
