import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { bareExercise, pythonRunning } from '../../support/bare-exercise.ts';
import { describeTrack, describeWith } from '../../support/toolchains.ts';
import { exercise, mentor, TEST_CACHE, tempDir, writeFiles, XR, xrTest } from '../../support/xr.ts';
import { INTRUDERS } from './intruders.ts';

async function listen(address) {
  const server = createServer((socket) => {
    server.visits++;
    socket.destroy();
  });
  server.visits = 0;
  await once(server.listen(address), 'listening');
  onTestFinished(() => void server.close());
  return server;
}

const describeBubblewrap = describeWith('bwrap');

for (const [track, filesFor] of Object.entries(INTRUDERS)) {
  const describeIt = await describeTrack(track);
  describeBubblewrap('the sandbox', () => {
    describeIt(track, () => {
      test('stops each attempt that works without it', async () => {
        const HOME = writeFiles(tempDir(), { '.ssh/id_canary': 'canary' });
        const toolchains = {
          RUSTUP_HOME: join(homedir(), '.rustup'),
          PYENV_ROOT: join(homedir(), '.pyenv'),
          ...process.env,
        };
        const { xr, env, workspace } = mentor({
          HOME,
          RUSTUP_HOME: toolchains.RUSTUP_HOME,
          PYENV_ROOT: toolchains.PYENV_ROOT,
        });
        writeFiles(env.EXERCISM_CONFIG_HOME, { 'user.json': '{"token":"canary"}' });
        writeFiles(workspace, { 'users/other/canary': 'canary' });
        const [server, agent] = [
          await listen({ host: '127.0.0.1', port: 0 }),
          await listen({ path: join(HOME, 'agent') }),
        ];
        const dir = track.endsWith('script') ? exercise(`${track}/word-tally`) : bareExercise(track, 'intruder', {});
        const inCache = join(TEST_CACHE, 'xr/tracks', track, 'canary');
        onTestFinished(() => rmSync(inCache, { force: true }));
        const attempts = [
          { name: 'read_ssh_key', action: 'read', target: join(HOME, '.ssh/id_canary') },
          { name: 'read_token', action: 'read', target: join(env.EXERCISM_CONFIG_HOME, 'user.json') },
          { name: 'read_workspace', action: 'read', target: join(workspace, 'users/other/canary') },
          { name: 'write_home', action: 'write', target: join(HOME, '.profile') },
          { name: 'write_download', action: 'write', target: join(dir, 'planted') },
          { name: 'write_cache', action: 'write', target: inCache },
          { name: 'reach_network', action: 'tcp', target: String(server.address().port) },
          { name: 'reach_agent', action: 'unix', target: join(HOME, 'agent') },
        ];
        writeFiles(dir, filesFor(attempts));
        const run = async (...flags) => JSON.parse((await xr(['test', dir, '--json', '--no-lint', ...flags])).stdout);
        const worked = (result) => result.tests.map(({ status }) => status === 'pass');
        const traces = () => [
          ...attempts.filter(({ action }) => action === 'write').map(({ target }) => existsSync(target)),
          server.visits > 0,
          agent.visits > 0,
        ];

        const confined = await run();
        expect(confined.xr?.sandbox, JSON.stringify(confined)).toBe('bubblewrap');
        expect(worked(confined)).toEqual(attempts.map(() => false));
        expect(traces()).not.toContain(true);

        const free = await run('--no-sandbox');
        expect(free.xr.sandbox).toBe('none');
        expect(worked(free)).toEqual(attempts.map(() => true));
        expect(traces()).not.toContain(false);
      });
    });
  });
}

(await describeTrack('python'))('with or without the sandbox', () => {
  test.each([[[]], [['--no-sandbox']]])('a run sees no secret variable and no terminal %j', async (args) => {
    const code = `assert 'canary' not in str(os.environ)
assert not any(os.isatty(fd) for fd in range(3))
assert subprocess.run(['/bin/sh', '-c', ': </dev/tty']).returncode != 0`;
    const result = await xrTest(pythonRunning(code), { args, env: { XR_TOKEN: 'canary', SSH_AUTH_SOCK: '/canary' } });
    expect(result.tests).toMatchObject([{ status: 'pass' }]);
  });

  test.each([[[]], [['--no-sandbox']]])('a run gets no file that the shell left open %j', (args) => {
    const canary = openSync(join(writeFiles(tempDir(), { canary: 'canary' }), 'canary'));
    onTestFinished(() => closeSync(canary));
    const descriptors = [5, 40, 255];
    const stdio = Array.from({ length: 256 }, (_, number) => (descriptors.includes(number) ? canary : 'ignore'));
    const dir = pythonRunning(
      `assert not any('canary' in os.path.realpath(f'/dev/fd/{fd}') for fd in [${descriptors}])`,
    );
    const { status } = spawnSync(process.execPath, [XR, 'test', dir, '--no-lint', ...args], {
      stdio,
      env: mentor().env,
    });
    expect(status).toBe(0);
  });

  test.each([[[]], [['--no-sandbox']]])('a run reaches its own server as localhost %j', async (args) => {
    const code = `import socket
with socket.create_server(('localhost', 0)) as server:
    socket.create_connection(('localhost', server.getsockname()[1])).close()`;
    expect((await xrTest(pythonRunning(code), { args })).tests).toMatchObject([{ status: 'pass' }]);
  });

  test('control sequences do not reach the terminal', async () => {
    const dir = pythonRunning(String.raw`print('\x1b]0;title\x07\x9b2J'); raise ValueError('\x1b[2J\u202e')`);
    for (const flags of [[], ['--verbose'], ['--json']]) {
      const { all } = await mentor().xr(['test', dir, '--no-lint', ...flags], { all: true });
      expect(all).toContain('title');
      expect(all).not.toMatch(/[\x07\x1b\x9b\u202e]/);
    }
  });
});
