import { readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { execa } from 'execa';
import fc from 'fast-check';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { blobId, parseBatch } from '../../../src/exercism/track-repo/blobs.ts';
import { trackExercise } from '../../../src/exercism/track-repo/exercise.ts';
import { approachesOf, exampleOf, placeExample } from '../../../src/exercism/track-repo/material.ts';
import { describeWith } from '../../support/toolchains.ts';
import { inExercise, trackRepo } from '../../support/track-repo.ts';
import { tempDir } from '../../support/xr.ts';

const FILES = inExercise('twice', {
  'twice.zig': 'stub',
  '.meta/config.json': JSON.stringify({ files: { solution: ['twice.zig'], example: ['.meta/example.zig'] } }),
  '.meta/example.zig': 'example',
  '.approaches/config.json': JSON.stringify({ approaches: [{ slug: 'shift', title: 'Shift', authors: ['author'] }] }),
  '.approaches/shift/snippet.txt': 'n << 1\n',
});

function useSettings(env) {
  const cache = tempDir();
  const all = { XDG_CACHE_HOME: cache, XDG_CONFIG_HOME: cache, XR_OFFLINE: 'false', no_proxy: '*', ...env };
  for (const [name, value] of Object.entries(all)) vi.stubEnv(name, value);
  const said = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const cloneDir = () => join(cache, 'xr/track-repos', readdirSync(join(cache, 'xr/track-repos'))[0]);
  return { said, cloneDir };
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describeWith('git')("a track's repository", () => {
  test('is cloned without contents, which are fetched when read and then need no git', async () => {
    const { cloneDir } = useSettings((await trackRepo('zig', FILES)).env);
    const exercise = await trackExercise('zig', 'twice');
    const objects = [
      '--git-dir',
      join(cloneDir(), 'repository.git'),
      'cat-file',
      '--batch-check',
      '--batch-all-objects',
    ];
    expect((await execa('git', objects)).stdout).not.toContain('blob');
    expect(await approachesOf(exercise)).toMatchObject([{ title: 'Shift', snippet: 'n << 1', authors: ['author'] }]);
    await exampleOf(exercise);
    vi.stubEnv('PATH', '');
    expect(await exampleOf(await trackExercise('zig', 'twice'))).toEqual(
      new Map([['twice.zig', Buffer.from('example')]]),
    );
  });

  test('is asked again for an exercise that the clone lacks, and cloned again if damaged', async () => {
    const repo = await trackRepo('zig', FILES);
    const { cloneDir } = useSettings(repo.env);
    await trackExercise('zig', 'twice');
    await repo.commit({ ...inExercise('new', { 'a.zig': '' }, 'exercises/concept'), ...inExercise('more', { b: '' }) });
    expect(await trackExercise('zig', 'new')).toMatchObject({ kind: 'concept', files: ['a.zig'] });
    rmSync(join(cloneDir(), 'repository.git/objects'), { recursive: true });
    await trackExercise('zig', 'more');
    expect(await trackExercise('zig', 'more')).toMatchObject({ files: ['b'] });
  });

  test('is not fetched from when offline', async () => {
    const { env } = await trackRepo('zig', FILES);
    useSettings({ ...env, XR_OFFLINE: 'true' });
    expect(await trackExercise('zig', 'twice')).toBeUndefined();
    vi.stubEnv('XR_OFFLINE', 'false');
    const exercise = await trackExercise('zig', 'twice');
    vi.stubEnv('XR_OFFLINE', 'true');
    expect(await exercise.read(['twice.zig'])).toEqual(new Map());
  });

  test('that never answers is tried once, and mentioned once', async () => {
    const sockets = [];
    const silent = createServer((socket) => sockets.push(socket.resume()));
    await new Promise((resolve) => silent.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => silent.close());
    const { said } = useSettings({ XR_TRACK_REPOS: `http://127.0.0.1:${silent.address().port}/{track}` });
    for (let run = 0; run < 3; run++) expect(await trackExercise('zig', 'twice')).toBeUndefined();
    expect(sockets.length).toBeLessThanOrEqual(1);
    expect(said.mock.calls).toEqual([[expect.stringContaining('no answer within')]]);
    await vi.waitFor(() => expect(sockets.every((socket) => socket.destroyed)).toBe(true));
  });
});

test.each([
  [['a.c', 'a.h'], ['.meta/example.h', '.meta/example.c'], [], { '.meta/example.h': 'a.h', '.meta/example.c': 'a.c' }],
  [
    ['src/lib.rs', 'Cargo.toml'],
    ['.meta/example.rs'],
    ['.meta/Cargo-example.toml'],
    { '.meta/example.rs': 'src/lib.rs', '.meta/Cargo-example.toml': 'Cargo.toml' },
  ],
  [
    ['main/A.java'],
    ['.meta/ref/A.java'],
    ['.meta/ref/B.java'],
    { '.meta/ref/A.java': 'main/A.java', '.meta/ref/B.java': 'main/B.java' },
  ],
  [
    ['src/A.hs', 'package.yaml'],
    ['.meta/one/src/A.hs', '.meta/two/src/A.hs'],
    ['.meta/one/package.yaml', '.meta/two/package.yaml'],
    { '.meta/one/src/A.hs': 'src/A.hs', '.meta/one/package.yaml': 'package.yaml' },
  ],
])('an example takes the place of %j', (solution, example, others, places) => {
  expect(Object.fromEntries(placeExample({ solution, example }, [...solution, ...example, ...others]))).toEqual(places);
});

test("any bytes come back whole from git's batch output", () => {
  const property = fc.property(fc.array(fc.uint8Array({ max: 40 })), (contents) => {
    const blobs = contents.map((bytes) => [blobId(bytes), Buffer.from(bytes)]);
    const parts = blobs.flatMap(([id, bytes]) => [`f00d missing\n${id} blob ${bytes.length}\n`, bytes, '\n']);
    expect(parseBatch(Buffer.concat(parts.map((part) => Buffer.from(part))))).toEqual(new Map(blobs));
  });
  fc.assert(property, { seed: 1 });
});
