import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { site } from '../support/site.ts';
import { describeInTerminal, inTerminal, xrInTerminal } from '../support/terminal.ts';
import { mentor, ROOT } from '../support/xr.ts';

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

describeInTerminal('a screen', () => {
  test('has prose wrapped between words, and its commands whole', async () => {
    const terminal = await xrInTerminal(mentor(), ['https://exercism.org/tracks/go'], { columns: 60 });
    await terminal.exited();
    const lines = (await terminal.transcript()).split('\n');
    expect(lines.filter((line) => line.length > 60)).toEqual([]);
    expect(lines).toContainEqual(expect.stringContaining('`exercism download --uuid=…`'));
  });

  const output = pathToFileURL(join(ROOT, 'src/base/terminal/output.ts'));
  const concluding = (text) => [
    ...[process.execPath, '--import', 'tsx', '--input-type=module', '-e'],
    `import * as out from '${output}';
    out.print('before'); const release = out.printConclusion('${text}');
    out.progress('busy'); out.print('result'); out.advise('advice'); release();`,
  ];

  test('keeps a conclusion last, even one of two rows, while a pipe gets it twice', async () => {
    const text = 'x'.repeat(100);
    const terminal = await inTerminal(mentor(), concluding(text), { cwd: ROOT });
    await terminal.exited();
    expect(await terminal.transcript()).toBe(`before\nresult\nadvice\n${text}`);
    const [command, ...args] = concluding('end');
    expect((await execa(command, args, { cwd: ROOT })).stdout).toBe('before\nend\nresult\nend');
  });
});
