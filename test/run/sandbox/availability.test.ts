import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pythonRunning } from '../../support/bare-exercise.ts';
import { describeTrack } from '../../support/toolchains.ts';
import { tempDir, writeFiles, xrTest } from '../../support/xr.ts';

function withFakeBubblewrap(script) {
  const dir = writeFiles(tempDir(), { bwrap: `#!/bin/sh\n${script}\n` });
  chmodSync(join(dir, 'bwrap'), 0o755);
  return { PATH: dir + delimiter + process.env.PATH };
}

const BLOCKED = 'echo "bwrap: setting up uid map: Permission denied" >&2; exit 1';

const describeOnLinux = process.platform === 'linux' ? await describeTrack('python') : describe.skip;

describeOnLinux('when bubblewrap cannot start', () => {
  test('auto runs the tests, with one line that has the fix', async () => {
    const result = await xrTest(pythonRunning('pass'), { env: withFakeBubblewrap(BLOCKED) });
    expect(result).toMatchObject({
      exitCode: 0,
      xr: { sandbox: 'none', warnings: [expect.stringMatching(/^.*user namespaces.*$/)] },
    });
  });

  test('require exits 3', async () => {
    const result = await xrTest(pythonRunning('pass'), {
      env: { ...withFakeBubblewrap(BLOCKED), XR_SANDBOX: 'require' },
    });
    expect(result).toMatchObject({ exitCode: 3, error: { code: 'sandbox_unavailable' } });
  });

  test('off does not try it', async () => {
    const result = await xrTest(pythonRunning('pass'), { env: { ...withFakeBubblewrap(BLOCKED), XR_SANDBOX: 'off' } });
    expect(result).toMatchObject({ exitCode: 0, xr: { sandbox: 'none', warnings: [] } });
  });

  test("a failure after a good trial is not the student's", async () => {
    const env = withFakeBubblewrap(`case "$*" in *--json-status-fd*) ${BLOCKED};; esac`);
    expect(await xrTest(pythonRunning('pass'), { env })).toMatchObject({
      exitCode: 3,
      error: { code: 'sandbox_failed' },
    });
  });
});
