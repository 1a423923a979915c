import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { bareExercise } from '../../support/bare-exercise.ts';
import { filesIn } from '../../support/site.ts';
import { tinyImage } from '../../support/tiny-image.ts';
import { describeWith } from '../../support/toolchains.ts';
import { inExercise, trackRepo } from '../../support/track-repo.ts';
import { mentor, tempDir, xrTest } from '../../support/xr.ts';

const CONFIG = JSON.stringify({ files: { solution: ['solution.sh'], test: ['tests.txt'] } });
const report = (results) => `cat > "$3results.json" <<'END'\n${JSON.stringify(results)}\nEND\n`;
const PASSES = report({ version: 2, status: 'pass', tests: [{ name: 'one', status: 'pass' }] });
const solution = (script, files = {}) =>
  bareExercise('tiny', 'probe', {
    '.exercism/config.json': CONFIG,
    'solution.sh': script,
    'tests.txt': 'tests',
    ...files,
  });

describeWith('podman')('in a container', () => {
  let image = null;
  beforeAll(async () => {
    image = await tinyImage();
  });
  afterAll(() => image.remove());
  const run = (script, env = {}, args = []) => xrTest(solution(script), { args, env: { ...image.env, ...env } });
  async function printedBy(script, env = {}, dir = solution(`{ ${script}\n} 2>&1\n${PASSES}`)) {
    const { exitCode, stderr } = await xrTest(dir, { args: ['--verbose'], env: { ...image.env, ...env } });
    expect(exitCode).toBe(0);
    return stderr;
  }

  test('a track without an adapter gets a verdict, from a copy, and nothing is left', async () => {
    const failing = { name: 'two', status: 'fail', message: 'at /solution/solution.sh \x1b]0;x\x07' };
    const dir = solution(`echo spoilt > "$2tests.txt"\n${report({ version: 3, status: 'fail', tests: [failing] })}`);
    const [before, cache] = [filesIn(dir), tempDir()];
    expect(await xrTest(dir, { env: { ...image.env, XDG_CACHE_HOME: cache } })).toMatchObject({
      exitCode: 1,
      tests: [{ name: 'two', message: 'at solution.sh \\x1b]0;x\\x07' }],
      xr: { runner: 'container', sandbox: 'podman' },
    });
    expect(filesIn(dir)).toEqual(before);
    expect(readdirSync(join(cache, 'xr/containers'))).toEqual([]);
    expect(await image.containers()).toBe('');
  });

  test("the runner gets the slug, the original tests and the track's .meta", async () => {
    const meta = { '.meta/config.json': CONFIG, '.meta/tests.toml': 'toml', 'tests.txt': 'original' };
    const repo = await trackRepo('tiny', inExercise('probe', meta));
    const dir = solution(`echo "saw $1 $(cat $2tests.txt) $(cat $2.meta/tests.toml)" $(ls -A $2)\n${PASSES}`);
    const env = { ...image.env, ...repo.env, XDG_CACHE_HOME: tempDir() };
    const { stderr } = await xrTest(dir, { args: ['--verbose', '--tests', 'original'], env });
    expect(stderr).toContain('saw probe original toml .meta solution.sh tests.txt');
  });

  test("it has no network, capabilities or privileges, and none of the mentor's variables", async () => {
    const script = 'env; grep -E "CapEff|NoNewPrivs" /proc/self/status; echo nets $(ls /sys/class/net); touch /bin/x';
    const printed = await printedBy(script, { XR_TOKEN: 'private-token', https_proxy: 'http://private-proxy' });
    expect(printed).toMatch(/CapEff:\s+0{16}\s+NoNewPrivs:\s+1\s+nets lo\s.*Read-only/);
    expect(printed).not.toContain('private-');
  });

  test('a track whose runner has an internal network on the site gets one, with no way out', async () => {
    const gleam = image.name.replace(/tiny$/, 'gleam');
    await image.podman(['tag', image.name, gleam]);
    onTestFinished(() => image.podman(['untag', image.name, gleam]));
    const script = `echo nets $(ls /sys/class/net); ip route\n${PASSES}`;
    const dir = bareExercise('gleam', 'probe', { '.exercism/config.json': CONFIG, 'solution.sh': script });
    const printed = await printedBy('', { XR_RUNNER: 'container' }, dir);
    expect(printed).toContain('nets eth0 lo');
    expect(printed).not.toContain('default via');
  });

  test('a result that is written before the time limit counts, as on the site', async () => {
    const warnings = [expect.stringContaining('the result counts')];
    expect(await run(`${PASSES}sleep 100`, {}, ['--timeout', '8'])).toMatchObject({ exitCode: 0, xr: { warnings } });
    expect(await image.containers()).toBe('');
  });

  test('a runner that must write to its own image may', async () => {
    expect(await run(`touch /bin/x || exit\n${PASSES}`, { XDG_CACHE_HOME: tempDir() })).toMatchObject({ exitCode: 0 });
  });

  test('so may one that reports a failed build without saying why', async () => {
    const script = `touch /bin/x 2>/dev/null || { ${report({ version: 2, status: 'error', message: 'no' })}exit; }\n${PASSES}`;
    expect(await run(script, { XDG_CACHE_HOME: tempDir() })).toMatchObject({ exitCode: 0 });
  });

  test.each([
    ['time', 'sleep 100', {}, ['--timeout', '2']],
    ['memory', 'x=$(yes | head -c 400000000)', { XR_MAX_MEMORY: '32' }],
    ['processes', 'for i in $(seq 100); do sleep 9 & done', { XR_MAX_PROCESSES: '4' }],
    ['output', 'yes', { XR_MAX_OUTPUT: '0.1' }],
    ['file-size', 'head -c 3000000 /dev/zero > "$3big"; exit', { XR_MAX_FILE_SIZE: '1' }],
  ])('the %s limit is exit 1, and ends the container', async (limit, script, env, args = []) => {
    expect(await run(script, env, args)).toMatchObject({ exitCode: 1, xr: { limit } });
    expect(await image.containers()).toBe('');
  });

  test.each([
    ['is missing', ':'],
    ['is not valid JSON', 'echo { > "$3results.json"'],
    ['is not a plain file', 'ln -s /etc/passwd "$3results.json"'],
    ['is not a plain file', 'mkfifo "$3results.json"'],
    ['is larger than', 'head -c 9000000 /dev/zero > "$3results.json"'],
    ['exit code 7', `${PASSES}exit 7`],
  ])('there is no verdict if the report %s', async (words, script) => {
    const error = { code: 'runner_failed', message: expect.stringContaining(words) };
    expect(await run(script)).toMatchObject({ exitCode: 3, error });
  });

  test.each(['SIGINT', 'SIGKILL'])('the container does not outlive %s', async (signal) => {
    const running = mentor({ ...image.env, XDG_CACHE_HOME: tempDir() }).xr([solution('sleep 200')]);
    await vi.waitFor(async () => expect(await image.containers()).toMatch(/running|Up/), {
      timeout: 50_000,
      interval: 200,
    });
    running.kill(signal);
    await running;
    if (signal === 'SIGINT') expect(await image.containers()).toBe('');
    await vi.waitFor(async () => expect(await image.containers()).toBe(''), { timeout: 30_000, interval: 200 });
  });

  test('a missing image is exit 3, with the command that pulls it', async () => {
    const result = await run(PASSES, { XR_RUNNER_IMAGE: 'localhost/absent-{track}' }, ['--runner', 'container']);
    const error = { code: 'image_missing', message: expect.stringMatching(/podman pull\s.*localhost\/absent-tiny/) };
    expect(result).toMatchObject({ exitCode: 3, error });
  });

  test('xr doctor names the engine and the image, and xr tracks says how a track would run', async () => {
    const ide = image.name.replace(/tiny$/, 'vimscript');
    await image.podman(['tag', image.name, ide]);
    const { xr } = mentor(image.env);
    const checks = JSON.parse((await xr(['doctor', 'vimscript', '--json'])).stdout);
    const tracks = JSON.parse((await xr(['tracks', '--json'])).stdout);
    await image.podman(['untag', image.name, ide]);
    expect(checks).toContainEqual({ name: 'containers', status: 'ok', message: expect.stringContaining('podman') });
    expect(checks).toContainEqual({
      name: 'vimscript',
      status: 'ok',
      message: expect.stringContaining(`${ide}, built today`),
    });
    const runners = Object.fromEntries(tracks.map(({ slug, runner }) => [slug, runner]));
    expect(runners).toMatchObject({ vimscript: 'container', abap: null, javascript: 'local' });
  });
});
