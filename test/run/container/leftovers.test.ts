import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { bareExercise } from '../../support/bare-exercise.ts';
import { tinyImage } from '../../support/tiny-image.ts';
import { describeWith } from '../../support/toolchains.ts';
import { mentor, tempDir, XR } from '../../support/xr.ts';

const MESS = `umask 077; cd "$2"; mkdir -p closed/deep sticky; touch closed/deep/file sticky/file
chmod 0 closed/deep; chmod 1777 sticky; echo '{"version": 1, "status": "pass"}' > "$3results.json"`;
const PATIENTLY = { timeout: 90_000, interval: 200 };

describeWith('podman')("files that belong to the container's user", () => {
  let image = null;
  beforeAll(async () => {
    image = await tinyImage('1234');
  });
  afterAll(() => image.remove());

  /** Root may delete anything. So it runs xr without its powers, and the engine as a service that keeps them. */
  async function powerless() {
    if (process.getuid() !== 0) return { launcher: [], env: {} };
    const socket = join(tempDir(), 'podman.sock');
    const service = image.podman(['system', 'service', '--time', '0', `unix://${socket}`]);
    service.catch(() => {});
    onTestFinished(() => void service.kill());
    await vi.waitFor(() => expect(existsSync(socket)).toBe(true), PATIENTLY);
    const launcher = ['setpriv', '--bounding-set', '-all', '--inh-caps', '-all'];
    return { launcher, env: { CONTAINER_HOST: `unix://${socket}` } };
  }

  async function start(script) {
    const [{ launcher, env }, cache] = [await powerless(), tempDir()];
    const dir = bareExercise('tiny', 'probe', { 'solution.sh': script });
    const [command, ...args] = [...launcher, process.execPath, XR, 'test', dir];
    const variables = mentor({ ...image.env, ...env, XDG_CACHE_HOME: cache }).env;
    const running = execa(command, args, { env: variables, extendEnv: false, reject: false });
    return { running, left: () => readdirSync(join(cache, 'xr/containers')), cache };
  }

  test.each(['600', '644'])('are deleted, and a report of mode %s is read', async (mode) => {
    const { running, left } = await start(`${MESS}; chmod ${mode} "$3results.json"`);
    const { exitCode, stderr } = await running;
    expect(exitCode, stderr).toBe(0);
    expect(left()).toEqual([]);
  });

  test('are deleted after kill -9', async () => {
    const { running, left, cache } = await start(`${MESS}; sleep 200`);
    const report = () => join(cache, 'xr/containers', left()[0], 'output/results.json');
    await vi.waitFor(() => expect(existsSync(report())).toBe(true), PATIENTLY);
    running.kill('SIGKILL');
    await vi.waitFor(() => expect(left()).toEqual([]), PATIENTLY);
    expect(await image.containers()).toBe('');
  });
});
