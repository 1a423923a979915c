import { expect, test } from 'vitest';
import { fault, status } from '../../support/api.ts';
import { site } from '../../support/site.ts';
import { tempDir, writeFiles } from '../../support/xr.ts';

async function doctor({ xr }, env = {}, track = 'javascript') {
  const { exitCode, stdout } = await xr(['doctor', track, '--json'], { env });
  const findings = JSON.parse(stdout).map(({ name, status, message }) => [name, `${status}: ${message}`]);
  return { exitCode, ...Object.fromEntries(findings) };
}

test('finds a working set-up in order, and does not show the token', async () => {
  const setup = await site();
  const { exitCode, stdout } = await setup.xr(['doctor', 'javascript'], { env: { EDITOR: process.execPath } });
  for (const name of ['settings', 'workspace', 'api', 'token', 'editor', 'javascript']) {
    expect(stdout).toMatch(new RegExp(`^ok +${name} `, 'm'));
  }
  expect(stdout).toMatch(/^(ok|warn) +sandbox /m);
  expect(stdout).not.toContain(setup.server.token);
  expect(exitCode).toBe(0);
});

test.each(['', 'wrong'])('gives the fix for the token %j', async (XR_TOKEN) => {
  const found = await doctor(await site(), { XR_TOKEN });
  expect(found).toMatchObject({ exitCode: 3, token: expect.stringMatching(/^fail: .*xr config set token/) });
  expect(found.api).toMatch(/^ok/);
});

test('does not blame the token when the API is down', async () => {
  const found = await doctor(await site(fault(/./, status(503, '<html>'))));
  expect(found).toMatchObject({
    exitCode: 3,
    api: expect.stringMatching(/^fail/),
    token: expect.stringMatching(/^warn/),
  });
});

test('gives the fix for a missing toolchain, sandbox and editor', async () => {
  const found = await doctor(await site(), { PATH: tempDir(), XR_SANDBOX: 'off' }, 'go');
  expect(found).toMatchObject({
    exitCode: 3,
    go: expect.stringMatching(/^fail: go is not installed.*Install it/),
    sandbox: expect.stringMatching(/^warn: .*xr config set sandbox/),
    editor: expect.stringMatching(/^warn: .*EDITOR/),
  });
});

test.each([
  ['{"timeout": 5,', /^fail: .*syntax error on line 1/],
  ['{"token": "secret"}', /^warn: .*chmod 600/],
  ['{"timeuot": 5}', /^warn: .*timeuot/],
])('reports on the settings %s, and goes on', async (content, finding) => {
  const setup = await site();
  writeFiles(setup.home, { 'config/xr/config.json': content });
  expect(await doctor(setup)).toMatchObject({
    settings: expect.stringMatching(finding),
    api: expect.stringMatching(/^ok/),
  });
});
