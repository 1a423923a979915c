import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fault, status } from '../support/api.ts';
import { filesIn, site, UUID } from '../support/site.ts';
import { describeInTerminal, xrInTerminal } from '../support/terminal.ts';
import { describeTrack } from '../support/toolchains.ts';
import { ROOT, writeFiles } from '../support/xr.ts';

const SECOND = '2'.repeat(32);
const FILES = { ...filesIn(join(ROOT, 'test/fixtures/python/digit-sum')), 'README.md': '# Digits\n' };

/** A mentor who has downloaded one student, and a second student whose README gets `readme.reply` while that is set. */
async function secondStudent(reply) {
  const readme = { reply };
  const held = fault(new RegExp(`${SECOND}/files/README`), (response) => readme.reply(response));
  const user = await site((...exchange) => readme.reply && held(...exchange));
  await user.xr(['download', UUID]);
  const publish = (changes = {}) =>
    user.server.publish({
      id: SECOND,
      track: 'python',
      exercise: 'digit-sum',
      handle: 'bo',
      files: { ...FILES, ...changes },
    });
  publish();
  const iterations = async () => JSON.parse((await user.xr(['list', '--json'])).stdout)[0].iterations;
  return { ...user, readme, publish, iterations, dir: join(user.workspace, 'users/bo/python/digit-sum') };
}

(await describeTrack('python'))('documents that are late', () => {
  describeInTerminal('in a terminal', () => {
    test('Ctrl-C after the verdict keeps the solution as the current one, and a later command completes it', async () => {
      const user = await secondStudent(status(429, '', { 'Retry-After': 60 }));
      const terminal = await xrInTerminal(user, [SECOND, '--no-lint']);
      await terminal.waitFor('PASS');
      await terminal.press('C-c');
      expect(await terminal.exited()).toBe(130);
      const screen = await terminal.screen();
      expect(screen).toContain("Kept bo's python/digit-sum without its documents (README.md)");
      expect(screen.match(/PASS.*/g)).toEqual([screen.split('\n').at(-1)]);

      const stillLimited = await user.xr(['diff', '--edits']);
      expect(stillLimited.stderr).toMatch(/^Using bo's python\/digit-sum.*\nYou have not edited this download.$/);
      user.readme.reply = undefined;
      expect((await user.xr(['diff', '--edits'])).stderr).toContain('You have not edited');
      expect(filesIn(user.dir)).toEqual(FILES);
      expect(await user.iterations()).toBe(1);
    });
  });

  test('a failure is a warning, and downloading again makes no new iteration', async () => {
    const { xr, readme, dir, iterations } = await secondStudent(status(403, '<html>Blocked</html>'));
    const { exitCode, stdout } = await xr([SECOND, '--no-lint', '--json']);
    expect(exitCode).toBe(0);
    expect(JSON.parse(stdout).xr.warnings).toContainEqual(expect.stringContaining('without its documents'));
    expect(existsSync(join(dir, 'README.md'))).toBe(false);
    readme.reply = undefined;
    expect((await xr(['download', SECOND])).stderr).toMatch(/^Downloaded .*iteration 1, unchanged/);
    expect(filesIn(dir)).toEqual(FILES);
    expect(await iterations()).toBe(1);
  });

  test("they never replace the mentor's own, and a change to them alone is an iteration", async () => {
    const { xr, readme, dir, publish, iterations } = await secondStudent(status(403));
    await xr([SECOND, '--no-lint']);
    readme.reply = undefined;
    writeFiles(dir, { 'README.md': 'mine\n' });
    expect((await xr(['diff', '--edits'])).stdout).toContain('-# Digits\n+mine');
    publish({ 'README.md': 'revised\n' });
    expect((await xr([SECOND, '--no-lint'])).stderr).toContain('Your edits (README.md) are saved');
    expect(filesIn(dir)['README.md']).toBe('revised\n');
    expect(await iterations()).toBe(2);
  });
});
