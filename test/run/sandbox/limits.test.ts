import { randomInt } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { execa } from 'execa';
import { describe, expect, test, vi } from 'vitest';
import { pythonRunning } from '../../support/bare-exercise.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { mentor, tempDir, writeFiles, xrTest } from '../../support/xr.ts';

/** A command that no other process on the machine runs, started in a session of its own. */
function straggler() {
  const seconds = `90.${randomInt(1e9)}`;
  const isRunning = async () => (await execa('ps', ['-eo', 'args'])).stdout.split('\n').includes(`sleep ${seconds}`);
  return { start: `subprocess.Popen(['sleep', '${seconds}'], start_new_session=True)`, isRunning };
}

// Each is bounded, so that a broken limit cannot harm the machine.
const EXCESSES = [
  ['memory', { XR_MAX_MEMORY: '100' }, "hoard = b'x' * (300 << 20); time.sleep(30)", 'memory limit of 100 MB'],
  [
    'processes',
    { XR_MAX_PROCESSES: '10' },
    "[subprocess.Popen(['sleep', '30']) for _ in range(20)]; time.sleep(30)",
    'process limit of 10',
  ],
  ['file-size', { XR_MAX_FILE_SIZE: '1' }, "open('big', 'wb').write(b'x' * (3 << 20))", 'file size limit of 1 MB'],
  ['output', { XR_MAX_OUTPUT: '1' }, "for _ in range(10 ** 5): print('x' * 100)", 'output limit of 1 MB'],
  ['time', { XR_TIMEOUT: '1' }, 'time.sleep(30)', 'time limit of 1 s'],
];

(await describeTrack('python'))('limits', () => {
  describe.each([
    ['by default', []],
    ['without the sandbox', ['--no-sandbox']],
  ])('%s', (_title, args) => {
    test.each(EXCESSES)('the %s limit stops a run and is named', async (limit, env, code, message) => {
      const result = await xrTest(pythonRunning(code), { args, env });
      expect(result).toMatchObject({ exitCode: 1, message: expect.stringContaining(message), xr: { limit } });
    });

    test('no process outlives a run', async () => {
      const { start, isRunning } = straggler();
      expect(await xrTest(pythonRunning(start), { args })).toMatchObject({ exitCode: 0 });
      expect(await isRunning()).toBe(false);
    });

    test('Ctrl-C leaves no process and no temporary folder', async () => {
      const { start, isRunning } = straggler();
      const TMPDIR = tempDir();
      const child = mentor({ TMPDIR }).xr(['test', pythonRunning(`${start}; time.sleep(60)`), ...args]);
      await vi.waitUntil(isRunning, { timeout: 50_000, interval: 100 });
      child.kill('SIGINT');
      expect((await child).exitCode).toBe(130);
      expect(await isRunning()).toBe(false);
      expect(readdirSync(TMPDIR)).toEqual([]);
    });
  });

  test("xr's own memory stays under 200 MB in a flood of output", async () => {
    const dir = writeFiles(tempDir(), {
      'peak.cjs':
        "process.on('exit', () => require('fs').writeFileSync(__dirname + '/peak', String(process.resourceUsage().maxRSS)));",
    });
    const flood = pythonRunning("for _ in range(10 ** 6): os.write(1, b'\\x1b[2J' * 250); os.write(2, b'y')");
    const result = await xrTest(flood, { env: { NODE_OPTIONS: `--require ${dir}/peak.cjs` } });
    expect(result.exitCode).toBe(1);
    expect(Number(readFileSync(`${dir}/peak`, 'utf8'))).toBeLessThan(200 * 1024);
  });
});
