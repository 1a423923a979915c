import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { removeTree } from '../../src/base/system/files.ts';
import { packageServer } from '../support/package-server.ts';
import { describeTrack } from '../support/toolchains.ts';
import { exercise, TEST_CACHE, tempDir, writeFiles, xrTest } from '../support/xr.ts';

const describeGo = await describeTrack('go');

/** A zip archive of one uncompressed file. */
function zip(name, content) {
  const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
  const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const facts = [words(10, 0, 0, 0, 33), longs(crc32(content), content.length, content.length), words(name.length, 0)];
  const entry = Buffer.concat([longs(0x04034b50), ...facts, Buffer.from(name + content)]);
  const index = Buffer.concat([longs(0x02014b50), words(10), ...facts, words(0, 0, 0), longs(0, 0), Buffer.from(name)]);
  return Buffer.concat([
    entry,
    index,
    longs(0x06054b50),
    words(0, 0, 1, 1),
    longs(index.length, entry.length),
    words(0),
  ]);
}

/** The mentor's proxy, with one module that no earlier run has cached. */
async function proxyWithModule() {
  const proxy = await packageServer();
  const name = `modules.test/base${randomBytes(6).toString('hex')}`;
  Object.assign(proxy.files, {
    [`/${name}/@v/list`]: 'v1.0.0\n',
    [`/${name}/@v/v1.0.0.info`]: '{"Version": "v1.0.0"}',
    [`/${name}/@v/v1.0.0.mod`]: `module ${name}\n`,
    [`/${name}/@v/v1.0.0.zip`]: zip(`${name}@v1.0.0/base.go`, 'package base\n\nconst Ten = 10\n'),
  });
  onTestFinished(() => {
    const cache = join(TEST_CACHE, 'xr/tracks/go');
    for (const folder of readdirSync(cache).filter((entry) => entry.startsWith('modules-'))) {
      if (readFileSync(join(cache, folder, 'go.mod'), 'utf8').includes(name)) removeTree(join(cache, folder));
    }
  });
  const settings = writeFiles(tempDir(), { env: `GOPROXY=${proxy.url}\nGOSUMDB=off\n` });
  const env = { XR_OFFLINE: 'false', GOENV: join(settings, 'env'), GOPROXY: '', GOSUMDB: '' };
  const usesIt = (text) => text.replaceAll('10', 'base.Ten').replace('\n', `\nimport "${name}"\n`);
  return { proxy, name, env, solution: { 'digit_sum.go': usesIt } };
}

describeGo('go modules', () => {
  test("come once from the mentor's proxy, whatever the student configured", async () => {
    const { proxy, name, env, solution } = await proxyWithModule();
    const students = await packageServer();
    const canary = join(tempDir(), 'canary');
    const settings = `GOPROXY=${students.url}\nGOFLAGS=-toolexec=${join(tempDir(), 'absent')} -modfile=${canary}\n`;
    const dir = exercise('go/digit-sum', {
      ...solution,
      'go.mod': `module digitsum\ngo 1.20\ntoolchain go1.999.0\nrequire (\n\t${name} v1.0.0\n)\n`,
      'go.sum': `${name} v1.0.0 h1:wrong=\n`,
      'go.work': 'go 1.999\nuse ../elsewhere\n',
      'go.env': settings,
      '.config/go/env': settings,
      [`vendor/${name}/base.go`]: 'package base\n\nconst Ten = 2\n',
    });
    expect(await xrTest(dir, { env, args: ['--no-sandbox'] })).toMatchObject({ exitCode: 0 });
    expect(proxy.requests).toContain(`/${name}/@v/v1.0.0.zip`);
    expect(students.requests).toEqual([]);
    expect(existsSync(canary)).toBe(false);
    expect(await xrTest(dir, { env: { ...env, XR_OFFLINE: 'true' } })).toMatchObject({ exitCode: 0 });
  });

  test('are found without a require line', async () => {
    const { env, solution } = await proxyWithModule();
    const result = await xrTest(exercise('go/digit-sum', solution), { env, lint: true });
    expect(result).toMatchObject({ exitCode: 0, xr: { warnings: [] } });
    expect(result.stderr.match(/Fetching/g)).toHaveLength(1);
  });

  test('cannot be replaced', async () => {
    const { proxy, name, env, solution } = await proxyWithModule();
    const dir = exercise('go/digit-sum', { ...solution, 'go.mod': (text) => `${text}replace ${name} => ../base\n` });
    expect(await xrTest(dir, { env })).toMatchObject({ exitCode: 3, error: { code: 'unsupported' } });
    expect(proxy.requests).toEqual([]);
  });
});
