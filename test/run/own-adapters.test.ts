import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'sucrase';
import { expect, test } from 'vitest';
import { bareExercise } from '../support/bare-exercise.ts';
import { mentor, ROOT, tempDir, writeFiles } from '../support/xr.ts';

const manual = readFileSync(join(ROOT, 'docs/adding-a-track.md'), 'utf8');
const [ADAPTER, PLUGIN_MANIFEST, PLUGIN_HOOK, PLUGIN_LIST] = [...manual.matchAll(/^```\w+\n([\s\S]*?)^```/gm)].map(
  ([, code]) => code,
);

async function testWith(dataFiles, track = 'checks') {
  const { xr, data } = mentor();
  writeFiles(data, dataFiles);
  const dir = bareExercise(track, 'double', {
    'solution.sh': 'answer() { echo $(($1 + 2)); }',
    'checks.txt': '2 -> 4\nskip 3 -> 6\n',
  });
  const { exitCode, stdout } = await xr([dir, '--json']);
  return { exitCode, ...JSON.parse(stdout) };
}

const FAILS_THE_SKIPPED_CHECK = { exitCode: 1, tests: [{ status: 'pass' }, { name: '3', status: 'fail' }] };

test("the manual's example adds a track", async () => {
  expect(await testWith({ 'tracks/checks.ts': ADAPTER })).toMatchObject(FAILS_THE_SKIPPED_CHECK);
});

test('a folder of modules, saved as UTF-16, overrides a bundled track', async () => {
  const files = {
    'tracks/rust/index.ts': "export { default } from './adapter.ts';",
    'tracks/rust/adapter.ts': Buffer.from(`\ufeff${ADAPTER}`, 'utf16le'),
    'tracks/unrelated.ts': 'not ( valid',
  };
  expect(await testWith(files, 'rust')).toMatchObject(FAILS_THE_SKIPPED_CHECK);
});

test("the manual's plugin adds a track", async () => {
  const adapter = transform(ADAPTER, { transforms: ['typescript'], disableESTransforms: true }).code;
  const plugin = writeFiles(tempDir(), {
    'package.json': PLUGIN_MANIFEST,
    'tracks.js': PLUGIN_HOOK,
    'adapter.js': adapter,
  });
  expect(await testWith({ 'package.json': PLUGIN_LIST.replace('/path/to/xr-my-tracks', plugin) })).toMatchObject(
    FAILS_THE_SKIPPED_CHECK,
  );
});

test.each(['export default {', 'export default {};'])('a broken adapter is named: %s', async (source) => {
  const error = { code: 'invalid_adapter', message: expect.stringContaining('checks.js') };
  expect(await testWith({ 'tracks/checks.js': source })).toMatchObject({ exitCode: 3, error });
});

test('an unknown track exits 3', async () => {
  expect(await testWith({})).toMatchObject({ exitCode: 3, error: { code: 'unsupported_track' } });
});

test('xr tracks lists bundled and own adapters, and says which never ran', async () => {
  const { xr, data } = mentor();
  writeFiles(data, { 'tracks/checks.ts': ADAPTER });
  const bySlug = Object.fromEntries(
    JSON.parse((await xr(['tracks', '--json'])).stdout).map((track) => [track.slug, track]),
  );
  expect(bySlug).toMatchObject({
    checks: { tests: 'per-test', bench: false, installed: true },
    javascript: { tests: 'per-test', bench: true, verified: true },
    unison: { verified: false },
  });
});
