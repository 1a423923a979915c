import { createHash, randomBytes } from 'node:crypto';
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

const BASE = 'package base\n\nconst Ten = 10\n';

/** What go.sum holds for one file. */
function checksum(name, content) {
  const sha256 = (text, encoding) => createHash('sha256').update(text).digest(encoding);
  return `h1:${sha256(`${sha256(content, 'hex')}  ${name}\n`, 'base64')}`;
}

/** The mentor's proxy, with one module that no earlier run has cached. */
async function proxyWithModule() {
  const proxy = await packageServer();
  const name = `modules.test/base${randomBytes(6).toString('hex')}`;
  Object.assign(proxy.files, {
    [`/${name}/@v/list`]: 'v1.0.0\n',
    [`/${name}/@v/v1.0.0.info`]: '{"Version": "v1.0.0"}',
    [`/${name}/@v/v1.0.0.mod`]: `module ${name}\n`,
    [`/${name}/@v/v1.0.0.zip`]: zip(`${name}@v1.0.0/base.go`, BASE),
  });
  onTestFinished(() => {
    const cache = join(TEST_CACHE, 'xr/tracks/go');
    for (const folder of readdirSync(cache).filter((entry) => /^modules-\w+$/.test(entry))) {
      if (readFileSync(join(cache, folder, 'go.mod'), 'utf8').includes(name)) removeTree(join(cache, folder));
    }
  });
  const settings = writeFiles(tempDir(), { env: `GOPROXY=${proxy.url}\nGOSUMDB=off\n` });
  const env = { XR_OFFLINE: 'false', GOENV: join(settings, 'env'), GOPROXY: '', GOSUMDB: '' };
  const usesIt = (text) => text.replaceAll('10', 'base.Ten').replace('\n', `\nimport "${name}"\n`);
  const solution = {
    'digit_sum.go': usesIt,
    'go.mod': `module digitsum\ngo 1.20\ntoolchain go1.999.0\nrequire (\n\t${name} v1.0.0\n)\n`,
    'go.sum': `${name} v1.0.0 ${checksum(`${name}@v1.0.0/base.go`, BASE)}\n${name} v1.0.0/go.mod ${checksum('go.mod', `module ${name}\n`)}\n`,
  };
  return { proxy, name, env, solution };
}

describeGo('go modules', () => {
  test("come once from the mentor's proxy, whatever the student configured", async () => {
    const { proxy, name, env, solution } = await proxyWithModule();
    const students = await packageServer();
    const canary = join(tempDir(), 'canary');
    const settings = `GOPROXY=${students.url}\nGOFLAGS=-toolexec=${join(tempDir(), 'absent')} -modfile=${canary}\n`;
    const dir = exercise('go/digit-sum', {
      ...solution,
      'go.work': 'go 1.999\nuse ../elsewhere\n',
      'go.env': settings,
      '.config/go/env': settings,
    });
    expect(await xrTest(dir, { env, args: ['--no-sandbox'] })).toMatchObject({ exitCode: 0 });
    expect(proxy.requests).toContain(`/${name}/@v/v1.0.0.zip`);
    expect(students.requests).toEqual([]);
    expect(existsSync(canary)).toBe(false);
    expect(await xrTest(dir, { env: { ...env, XR_OFFLINE: 'true' } })).toMatchObject({ exitCode: 0 });
  });

  test.each([
    ['go.sum', () => '', 'missing go.sum entry'],
    ['go.sum', (text) => text.replace(/h1:.{4}/, 'h1:AAAA'), 'checksum mismatch'],
    ['go.mod', (text) => text.replace(/require[^)]*\)/, ''), 'no required module'],
  ])('are refused for a bad %s', async (file, spoil, words) => {
    const { env, solution } = await proxyWithModule();
    const result = await xrTest(exercise('go/digit-sum', { ...solution, [file]: spoil(solution[file]) }), { env });
    expect(result).toMatchObject({ exitCode: 1, message: expect.stringContaining(words) });
  });

  test("are the student's fault where the proxy has no such version", async () => {
    const { env, solution } = await proxyWithModule();
    for (const file of ['go.mod', 'go.sum']) solution[file] = solution[file].replaceAll('v1.0.0', 'v1.999.0');
    const result = await xrTest(exercise('go/digit-sum', solution), { env });
    expect(result).toMatchObject({ exitCode: 1, message: expect.stringMatching(/^go\.mod asks for/) });
  });

  test("can be replaced by a folder of the solution's", async () => {
    const { proxy, name, env, solution } = await proxyWithModule();
    const dir = exercise('go/digit-sum', {
      ...solution,
      'go.mod': `${solution['go.mod']}replace ${name} => ./base\n`,
      'go.sum': '',
      'base/go.mod': `module ${name}\n`,
      'base/base.go': BASE,
    });
    expect(await xrTest(dir, { env })).toMatchObject({ exitCode: 0 });
    expect(proxy.requests).toEqual([]);
  });
});
