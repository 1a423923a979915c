import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer as createProxy } from 'node:http';
import { createServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { locate } from '../../src/base/programs/locate.ts';
import { userAgentFor } from '../../src/exercism/api/user-agent.ts';
import { site, UUID } from '../support/site.ts';
import { mentor, ROOT, tempDir } from '../support/xr.ts';

test('every request names xr and its version, and none returns a cookie', async () => {
  const { download, server } = await site();
  await download();
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const { headers } of server.requests) {
    expect(headers['user-agent']).toContain(`xr/${version} (`);
    expect(headers.cookie).toBeUndefined();
  }
  expect(server.requests[0].headers.accept).toBe('application/json');
});

test.each([
  [{ homepage: 'https://example.test/xr' }],
  [{ repository: 'https://example.test/xr.git' }],
  [{ repository: { url: 'git+https://example.test/xr.git' } }],
])('the User-Agent takes the home from %j', (manifest) => {
  expect(userAgentFor({ version: '1.2.3', ...manifest })).toBe('xr/1.2.3 (+https://example.test/xr)');
});

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return server.address().port;
}

test.skipIf(!locate('openssl')).each([
  ['IP:127.0.0.1', 'solution_not_found'],
  ['DNS:localhost', 'network'],
])('through a proxy, an api given as an IP address with a certificate for %s gives %s', async (name, code) => {
  const [key, cert] = ['key.pem', 'cert.pem'].map((file) => join(tempDir(), file));
  const kind = '-x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -subj /CN=stand-in'.split(' ');
  await execa('openssl', ['req', ...kind, '-addext', `subjectAltName=${name}`, '-keyout', key, '-out', cert]);
  const port = await listen(
    createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (_request, response) =>
      response.writeHead(404).end('{"error": {"type": "solution_not_found"}}'),
    ),
  );
  const tunnels = [];
  const proxy = createProxy().on('connect', ({ url }, socket) => {
    tunnels.push(url);
    const onward = connect(port, '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
    for (const end of [socket, onward]) end.on('error', () => {});
    socket.pipe(onward).pipe(socket);
  });
  const { xr } = mentor({
    XR_API: `https://127.0.0.1:${port}/v1`,
    XR_TOKEN: 'token',
    HTTPS_PROXY: `http://127.0.0.1:${await listen(proxy)}`,
    NODE_EXTRA_CA_CERTS: cert,
  });
  expect(JSON.parse((await xr([UUID, '--json'])).stdout).error.code).toBe(code);
  expect(tunnels[0]).toBe(`127.0.0.1:${port}`);
});
