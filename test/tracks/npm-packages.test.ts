import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { describeWith } from '../support/toolchains.ts';
import { exercise, tempDir, writeFiles, xrTest } from '../support/xr.ts';

/** A registry with one package: a "jest" that reports a passing test, and has an install script. */
async function registry(canary) {
  const manifest = { name: 'jest', version: '30.0.0', scripts: { postinstall: `touch ${canary}` } };
  const events = [
    { type: 'declared', id: '0', name: 'a' },
    { type: 'finished', id: '0', status: 'pass' },
    { type: 'end' },
  ];
  const dir = writeFiles(tempDir(), {
    'package/package.json': JSON.stringify(manifest),
    'package/bin/jest.js': `require('fs').writeFileSync(process.env.XR_EVENTS, ${JSON.stringify(events.map((event) => JSON.stringify(event)).join('\n'))})`,
  });
  await execa('tar', ['czf', 'jest.tgz', 'package'], { cwd: dir });
  const requests = [];
  const agents = new Set();
  const server = createServer((request, response) => {
    requests.push(request.url);
    agents.add(request.headers['user-agent']);
    if (request.url === '/jest.tgz') return response.end(readFileSync(join(dir, 'jest.tgz')));
    response.setHeader('content-type', 'application/json');
    response.end(
      JSON.stringify({ name: 'jest', versions: { '30.0.0': { ...manifest, dist: { tarball: `${url}/jest.tgz` } } } }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, requests, agents };
}

function coldMentor(url) {
  const dir = writeFiles(tempDir(), { npmrc: `registry=${url}\nupdate-notifier=false\nfetch-retries=0\n` });
  const npm = {
    npm_config_userconfig: join(dir, 'npmrc'),
    npm_config_cache: join(dir, 'npm'),
    npm_config_registry: url,
  };
  return { ...npm, XDG_CACHE_HOME: dir, XR_OFFLINE: 'false' };
}

const installed = (env) =>
  readdirSync(join(env.XDG_CACHE_HOME, 'xr/tracks/javascript')).filter((name) => name !== '.sizes');
const JEST_ONLY = { 'package.json': JSON.stringify({ devDependencies: { jest: '^30.0.0' } }) };

describeWith('npm')('installing npm packages', () => {
  test("uses the mentor's registry, and nothing that the student configured", async () => {
    const canary = join(tempDir(), 'canary');
    const [mentors, students] = [await registry(canary), await registry(canary)];
    const dir = exercise('javascript/word-tally', {
      '.npmrc': `registry=${students.url}\nignore-scripts=false\n`,
      '.yarnrc.yml': `npmRegistryServer: ${students.url}\n`,
      'package.json': JSON.stringify({
        scripts: { preinstall: `touch ${canary}` },
        overrides: { jest: `${students.url}/jest.tgz` },
        devDependencies: {
          jest: '^30.0.0',
          remote: `${students.url}/jest.tgz`,
          cloned: `git+${students.url}/x.git`,
          local: 'file:..',
        },
      }),
    });
    const result = await xrTest(dir, { env: coldMentor(mentors.url) });
    expect(result.exitCode).toBe(0);
    expect(result.xr.warnings).toHaveLength(3);
    expect(mentors.requests).toContain('/jest.tgz');
    expect(students.requests).toEqual([]);
    expect(existsSync(canary)).toBe(false);
  });

  test("obeys npm's global settings too", async () => {
    const { url, agents } = await registry(join(tempDir(), 'canary'));
    const env = {
      ...coldMentor(url),
      npm_config_prefix: writeFiles(tempDir(), { 'etc/npmrc': 'user-agent=from-the-global-file\n' }),
      // `npm test` sets these.
      npm_config_globalconfig: undefined,
      npm_config_user_agent: undefined,
    };
    expect(await xrTest(exercise('javascript/word-tally', JEST_ONLY), { env })).toMatchObject({ exitCode: 0 });
    expect([...agents]).toEqual(['from-the-global-file']);
  });

  test('two racing runs leave one whole copy, which later runs use offline', async () => {
    const env = coldMentor((await registry(join(tempDir(), 'canary'))).url);
    const dir = exercise('javascript/word-tally', JEST_ONLY);
    const racers = await Promise.all([xrTest(dir, { env }), xrTest(dir, { env })]);
    const later = await xrTest(dir, { env: { ...env, XR_OFFLINE: 'true' } });
    expect([...racers, later].map(({ exitCode }) => exitCode)).toEqual([0, 0, 0]);
    expect(installed(env)).toEqual([expect.stringMatching(/^npm-/)]);
  });

  test('a failed install exits 3 and keeps nothing', async () => {
    const env = coldMentor((await registry(join(tempDir(), 'canary'))).url);
    const dir = exercise('javascript/word-tally', {
      'package.json': JSON.stringify({ devDependencies: { jest: '^99.0.0' } }),
    });
    const error = { code: 'fetch_failed', message: expect.stringMatching(/^package\.json asks for/) };
    expect(await xrTest(dir, { env })).toMatchObject({ exitCode: 3, error });
    expect(installed(env)).toEqual([]);
  });
});
