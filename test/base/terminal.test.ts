import { expect, test } from 'vitest';
import { site } from '../support/site.ts';
import { describeInTerminal, xrInTerminal } from '../support/terminal.ts';
import { mentor } from '../support/xr.ts';

describeInTerminal('a prompt', () => {
  test('does not show the token that is typed', async () => {
    const user = mentor();
    const terminal = await xrInTerminal(user, ['config', 'set', 'token']);
    await terminal.waitFor('Token:');
    await terminal.type('a-secret-of-twenty-letters;');
    await terminal.press('Enter');
    expect(await terminal.exited()).toBe(0);
    expect(await terminal.screen()).not.toContain('secret');
    expect((await user.xr(['config', 'get', 'token'])).stdout).toBe('********ers;');
  });

  test('ends with 130 on Ctrl-C', async () => {
    const user = await site();
    await user.download();
    const terminal = await xrInTerminal(user, ['clean']);
    await terminal.waitFor('Remove 1 solution');
    await terminal.press('C-c');
    expect(await terminal.exited()).toBe(130);
  });
});
