import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { site, UUID } from '../../support/site.ts';
import { mentor, writeFiles } from '../../support/xr.ts';

const TOKEN = '1c9e7a52-0b3d-4f68-9e21-7d5a8c3b6f04';
const FILE = 'config/xr/config.json';

test('sets, gets and unsets, in a file with a version', async () => {
  const { xr, home } = mentor();
  await xr(['config', 'set', 'timeout', '90']);
  expect(JSON.parse(readFileSync(join(home, FILE), 'utf8'))).toEqual({ version: 1, timeout: 90 });
  expect((await xr(['config', 'get', 'timeout'])).stdout).toBe('90');
  await xr(['config', 'unset', 'timeout']);
  expect((await xr(['config', 'get', 'timeout'])).stdout).toBe('60');
});

test('stores the token with mode 600, and never shows it', async () => {
  const { xr, home } = mentor();
  writeFiles(home, { [FILE]: '{}' });
  await xr(['config', 'set', 'token'], { input: `${TOKEN}\r\n` });
  expect(JSON.parse(readFileSync(join(home, FILE), 'utf8')).token).toBe(TOKEN);
  if (process.platform !== 'win32') expect(statSync(join(home, FILE)).mode & 0o777).toBe(0o600);
  const lines = ['list', 'list --json', 'get token', `set ${TOKEN}`, `set token Bearer ${TOKEN}`, `token ${TOKEN}`];
  for (const line of lines) {
    const { all } = await xr(['config', ...line.split(' ')], { all: true });
    expect(all).toMatch(/\*{8}6f04|Error/);
    expect(all).not.toContain(TOKEN.slice(0, 8));
  }
});

test.each([
  [['set', 'timeout', 'soon'], 'must be a number'],
  [['set', 'api', 'exercism.org'], 'must be an address'],
  [['set', 'token', 'two words'], 'without spaces'],
  [['get', 'workspce'], 'Did you mean workspace?'],
])('refuses xr config %j', async (args, words) => {
  const { xr, home } = mentor();
  expect(await xr(['config', ...args])).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(words) });
  expect(existsSync(join(home, FILE))).toBe(false);
});

test.each([
  ['{"version": 2, "timeout": 5}', 3, 'Update xr'],
  ['{"timeout": 5,', 2, 'syntax error on line 1'],
])('leaves the file %s unharmed', async (content, exitCode, words) => {
  const { xr, home } = mentor();
  writeFiles(home, { [FILE]: content });
  expect(await xr(['config', 'set', 'timeout', '9'])).toMatchObject({
    exitCode,
    stderr: expect.stringContaining(words),
  });
  expect(readFileSync(join(home, FILE), 'utf8')).toBe(content);
});

test("uses the official client's settings, however they are saved, below its own and the variables", async () => {
  const { xr, home, server } = await site();
  const env = { XR_TOKEN: '', XR_API: '', XR_WORKSPACE: '' };
  const official = { token: server.token, apibaseurl: `${server.api}/`, workspace: join(home, 'théirs') };
  const bytes = Buffer.from(`\ufeff${JSON.stringify(official)}\r\n`, 'utf16le');
  writeFiles(home, { 'exercism-config/user.json': bytes });
  // The address is checked before anything is asked of it.
  expect((await xr(['config', 'get', 'api'], { env })).stdout).toBe(server.api);
  expect((await xr(['download', UUID], { env })).stdout).toBe(join(home, 'théirs/users/student/python/leap'));

  await xr(['config', 'set', 'workspace', 'own'], { env });
  expect((await xr(['config', 'get', 'workspace'], { env })).stdout).toBe(join(home, 'own'));
  expect((await xr(['config', 'get', 'workspace'])).stdout).toBe(join(home, 'workspace'));
  expect(readFileSync(join(home, 'exercism-config/user.json'))).toEqual(bytes);
});
