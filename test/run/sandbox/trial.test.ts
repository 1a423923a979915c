import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { describeWith } from '../../support/toolchains.ts';
import { mentor, tempDir, writeFiles } from '../../support/xr.ts';

/** A mentor whose busted is a script, and a Lua exercise for it. */
function withBusted(script) {
  const installed = writeFiles(tempDir(), { busted: `#!/bin/sh\n${script}\n`, library: '' });
  chmodSync(join(installed, 'busted'), 0o755);
  const home = tempDir();
  const bin = join(home, 'bin');
  mkdirSync(bin);
  symlinkSync(join(installed, 'busted'), join(bin, 'busted'));
  const dir = writeFiles(tempDir(), {
    '.exercism/metadata.json': JSON.stringify({ track: 'lua', exercise: 'leap' }),
    '.exercism/config.json': JSON.stringify({ files: { solution: ['leap.lua'], test: ['leap_spec.lua'] } }),
    'leap.lua': '',
    'leap_spec.lua': '',
  });
  const { xr } = mentor({ HOME: home, PATH: bin + delimiter + process.env.PATH, XDG_CACHE_HOME: tempDir() });
  return {
    test: async (...args) => JSON.parse((await xr(['test', dir, '--json', ...args])).stdout),
    doctor: async () => JSON.parse((await xr(['doctor', 'lua', '--json'])).stdout).find(({ name }) => name === 'lua'),
  };
}

const FAILS_TESTS = 'if [ "$1" = --version ]; then echo 2.1.0; else echo "0 successes / 1 failure"; exit 1; fi';

describeWith('bwrap')("the sandbox's trial of a toolchain", () => {
  test('one that needs a hidden file fails the doctor, and never the student', async () => {
    const hidden = writeFiles(tempDir(), { licence: '' });
    const busted = withBusted(`cat '${hidden}/licence' || exit 1\n${FAILS_TESTS}`);
    const message = expect.stringMatching(/^busted starts outside the sandbox but not inside.*licence/s);
    expect(await busted.doctor()).toMatchObject({ status: 'fail', message });
    expect(await busted.test()).toMatchObject({ error: { code: 'sandbox_failed', message } });
    expect(await busted.test('--no-sandbox')).toMatchObject({ status: 'fail' });
  });

  test('one that starts, through a link in the home folder, leaves a failure to the student', async () => {
    const busted = withBusted(`cat "$(dirname "$(readlink -f "$0")")/library" || exit 1\n${FAILS_TESTS}`);
    expect(await busted.doctor()).toMatchObject({ status: 'ok' });
    expect(await busted.test()).toMatchObject({ status: 'fail' });
  });
});
