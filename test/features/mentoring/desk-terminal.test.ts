import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nameOfKey } from '../../../src/features/mentoring/desk/key-binding.ts';
import { KEY_GROUPS } from '../../../src/features/mentoring/desk/keys.ts';
import { describeInTerminal } from '../../support/terminal.ts';
import { ROOT, writeFiles, XR } from '../../support/xr.ts';
import { drive, eventually, openDesk, program } from './desk-support.ts';
import { mentoring } from './support.ts';

// No adapter knows this track, so these tests need no toolchain.
const untested = (code) => ({ track: 'plain', files: { 'main.c': code } });
const IN_ORDER = { alternate_on: '0', cursor_flag: '1', wrap_flag: '1' };

test("the manual lists the desk's keys as the table has them", () => {
  const rows = Object.values(KEY_GROUPS)
    .flat()
    .flatMap((binding) => (binding.description ? `| \`${nameOfKey(binding)}\` | ${binding.description} |` : []));
  expect(readFileSync(join(ROOT, 'docs/mentoring.md'), 'utf8')).toContain(
    `| Key | Does |\n|---|---|\n${rows.join('\n')}\n\n`,
  );
});

describeInTerminal('the desk holds up', () => {
  test('gives the terminal back after q, Ctrl-C, Ctrl-Z, a signal and a crash', async () => {
    const setup = await mentoring();
    setup.ask('ada', untested('int one;\n'));
    const crash = `require('fs').writeFileSync('pid', String(process.pid)); process.on('SIGUSR2', () => { throw new Error('A crash'); });`;
    writeFiles(setup.home, { 'crash.cjs': crash });
    const shell = await drive(setup, ['sh', '-i'], { env: { PS1: 'prompt> ', ENV: '', CI: 'true' } });
    const signal = (name) => () => process.kill(Number(readFileSync(join(setup.home, 'pid'), 'utf8')), name);
    let round = 0;
    async function expectRestored() {
      await shell.waitFor(/prompt>$/);
      await shell.type(`echo "${++round}:$?:$(stty -a | grep -oE -- '-?icanon')"\r`);
      const [, code] = new RegExp(`^${round}:(\\d+):icanon$`, 'm').exec(
        await shell.waitFor(new RegExp(`^${round}:.*icanon$`, 'm')),
      );
      expect(await shell.flags(Object.keys(IN_ORDER))).toEqual(IN_ORDER);
      return Number(code);
    }
    const endings = [
      [() => shell.press('q'), 0],
      [() => shell.press('C-c'), 130],
      [signal('SIGTERM'), 130],
      [signal('SIGUSR2'), 1],
    ];
    for (const [end, code] of endings) {
      await shell.type(`"${process.execPath}" -r ./crash.cjs "${XR}" next\r`);
      await shell.waitFor('int one;');
      if (code === 0) {
        await shell.press('C-z');
        await expectRestored();
        await shell.type('fg\r');
        await shell.waitFor('int one;');
      }
      await end();
      expect(await expectRestored()).toBe(code);
    }
    expect(await shell.transcript()).toContain('Error: A crash');
  });

  test('lends the terminal to the editor and a shell, and opens the page', async () => {
    const setup = await mentoring();
    const request = setup.ask('ada', untested('int one;\n'));
    const env = {
      EDITOR: program(setup, 'editor', 'echo "Editing $(basename "$1")"; read -r line; echo "$line" >> "$1"'),
      SHELL: program(setup, 'shell', 'echo "In $(basename "$PWD")"; read -r line'),
      BROWSER: program(
        setup,
        'browser',
        `echo "$1" > "${setup.home}/opening"; mv "${setup.home}/opening" "${setup.home}/opened"`,
      ),
    };
    const desk = await drive(setup, ['env', `SHELL=${env.SHELL}`, process.execPath, XR, 'next'], {
      env: { ...env, SHELL: '/bin/sh' },
    });
    await desk.ready('ada');
    await desk.press('E', 'Editing main.c');
    expect(await desk.flags(Object.keys(IN_ORDER))).toEqual(IN_ORDER);
    await desk.press('q s Enter', 'still shows what the student sent');
    expect(readFileSync(join(setup.workspace, 'users/ada/plain/digit-sum/main.c'), 'utf8')).toBe('int one;\nqs\n');
    await desk.press('!', 'In digit-sum');
    await desk.press('Enter', 'p pick');
    await desk.press('o');
    await eventually(() => existsSync(join(setup.home, 'opened')));
    expect(readFileSync(join(setup.home, 'opened'), 'utf8')).toContain(`/mentoring/requests/${request.uuid}`);
  });

  test('survives escape codes, wide characters, long lines, pasting and resizing, without colour', async () => {
    const setup = await mentoring();
    const code = `// \x1b[2J\x1b]2;exit 7\x07\x1b[31m\n// ${'漢字🙂'.repeat(30)} wide\n// ${'x'.repeat(200)} long\n${'y'.repeat(50_000)}\nint last;\n`;
    setup.ask('ad\x1b[2Ja', untested(code));
    const desk = await openDesk(setup, [], { env: { NO_COLOR: '1' } });
    const screen = await desk.waitFor('p pick');
    expect(screen).toMatch(/^ad\\x1b\[2Ja .*\\x1b\[2J\\x1b\]2;exit 7\\x07\\x1b\[31m.* wide\n.* long\n/s);
    expect(screen.match(/漢/g)).toHaveLength(30);
    expect(await desk.capture('-e')).not.toMatch(/\x1b\[\d*[1-9]/);
    await desk.type('\x1b[200~Lryy\x1b[201~');
    await desk.press('G', 'int last;');
    for (const [columns, rows, shown] of [
      [160, 50, '─┬─ Draft'],
      [20, 5, 'Too small'],
      [50, 12, /^ad.*(\n.*){11}q quit$/],
    ]) {
      await desk.resize(columns, rows);
      await eventually(async () => (await desk.screen()).match(shown));
    }
    expect(setup.writes()).toEqual([]);
  });

  test('takes a lost network as a line on the screen, and goes on when it is back', async () => {
    let isDown = false;
    const setup = await mentoring((request) => isDown && Boolean(request.socket.destroy()));
    for (const [index, handle] of ['ada', 'bob'].entries())
      setup.ask(handle, { ...untested('int one;\n'), minutesAgo: 9 - index });
    const desk = await openDesk(setup);
    await desk.ready('ada');
    // Nothing is done ahead for a track that cannot run in a sandbox.
    expect(setup.server.requests.filter(({ url }) => url.includes(setup.idOf('bob')))).toEqual([]);
    isDown = true;
    await desk.press('R', /^ada .*The connection to .* failed/s);
    await desk.press('s', /Press R to try again.*The connection to .* failed/s);
    isDown = false;
    await desk.press('R', 'bob');
    await desk.press('j Enter', /^bob .*int one;/s);
  });

  test('with TERM=dumb the output stays linear', async () => {
    const setup = await mentoring();
    setup.ask('ada', untested('int one;\n'));
    const terminal = await drive(setup, ['env', 'TERM=dumb', process.execPath, XR, 'next']);
    await terminal.exited();
    expect(await terminal.transcript()).toMatch(/ada's plain\/digit-sum: asked.*int one;.*── Thread/s);
  });
});
