import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeInTerminal, xrInTerminal } from '../../support/terminal.ts';
import { exercise, mentor, tempDir, writeFiles } from '../../support/xr.ts';

const QUESTION = 'Run it without a sandbox?';

function withoutSandbox(isOwn = false) {
  const bin = writeFiles(tempDir(), { bwrap: '#!/bin/sh\nexit 1\n' });
  chmodSync(join(bin, 'bwrap'), 0o755);
  const user = mentor({ PATH: bin + delimiter + process.env.PATH });
  const metadata = (text) => JSON.stringify({ ...JSON.parse(text), is_requester: isOwn });
  const dir = exercise('python/digit-sum', { '.exercism/metadata.json': metadata });
  return {
    start: () => xrInTerminal(user, ['test', dir, '--no-lint']),
    setting: async () => (await user.xr(['config', 'get', 'sandbox'])).stdout,
  };
}

(process.platform === 'linux' ? describeInTerminal : describe.skip)('in a terminal without a sandbox', () => {
  test.each([
    ['', 'The code was not run', 'auto'],
    ['y', 'PASS', 'auto'],
    ['v', 'The code was not run', 'require'],
  ])('the answer %j shows "%s", and leaves the setting at %s', async (answer, outcome, setting) => {
    const user = withoutSandbox();
    const terminal = await user.start();
    expect(await terminal.waitFor(QUESTION)).toMatch(/container.*WSL/s);
    await terminal.type(`${answer}\r`);
    await terminal.waitFor(outcome);
    expect(await user.setting()).toBe(setting);
  });

  test('"always" is remembered, and the warning stays', async () => {
    const user = withoutSandbox();
    const first = await user.start();
    await first.waitFor(QUESTION);
    await first.type('a\r');
    await first.waitFor('PASS');
    expect(await (await user.start()).waitFor('PASS')).toContain('Running without a sandbox');
  });

  test("the mentor's own solution runs unasked", async () => {
    expect(await (await withoutSandbox(true).start()).waitFor('PASS')).not.toContain(QUESTION);
  });
});
