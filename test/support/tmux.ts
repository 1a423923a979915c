import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { execa } from 'execa';
import { quote } from 'shell-quote';

const PATIENCE_MS = 90_000;

/** Starts a program in a pseudo-terminal, on a tmux server of its own whose socket lies in `dir`. */
export async function openTerminal(argv, { dir, cwd, env: environment, columns = 80, rows = 24, pollMs = 40 }) {
  const tmux = async (...args) => {
    const server = ['-u', '-f', '/dev/null', '-S', join(dir, 'socket')];
    return (await execa('tmux', [...server, ...args], { env: environment, extendEnv: false })).stdout;
  };
  // The exit code travels as the window's title, so it arrives after all that the program wrote.
  const script = `trap : INT\n${quote(argv)}\nprintf '\\033]2;exit %s\\007' $?\nwhile read -r line; do :; done\n`;
  writeFileSync(join(dir, 'run'), script);
  await tmux('new-session', '-d', '-x', `${columns}`, '-y', `${rows}`, '-c', cwd, 'sh', join(dir, 'run'));

  const capture = async (...flags) => (await tmux('capture-pane', '-p', ...flags)).replace(/ +$/gm, '').trimEnd();
  const transcript = () => capture('-J', '-S', '-');
  const exitCode = async () => /^exit (\d+)$/.exec(await tmux('display-message', '-p', '#{pane_title}'))?.[1];

  async function until(what, look) {
    for (const end = Date.now() + PATIENCE_MS; ; await sleep(pollMs)) {
      const isOver = (await exitCode()) !== undefined || Date.now() > end;
      const found = await look();
      if (found !== undefined) return found;
      if (isOver) throw new Error(`Waited in vain for ${what}. The terminal shows:\n${await transcript()}`);
    }
  }

  return {
    close: () => tmux('kill-server').catch(() => {}),
    /** With any flags of tmux's capture-pane. */
    capture,
    /** The rows in view, without colours. */
    screen: () => capture(),
    /** Also what has scrolled away. A line that was too long for the terminal is one line here. */
    transcript,
    /** The values of some of tmux's variables, such as `alternate_on`. */
    async flags(names) {
      const values = (await tmux('display-message', '-p', names.map((name) => `#{${name}}`).join(' '))).split(' ');
      return Object.fromEntries(names.map((name, index) => [name, values[index]]));
    },
    resize: (width, height) => tmux('resize-window', '-x', `${width}`, '-y', `${height}`),
    type: (text) => tmux('send-keys', '-l', '--', text.replace(/;$/, '\\;')),
    /** Keys as tmux names them: Enter, Space, Tab, Up, Down, Escape, C-c, y. */
    press: (...keys) => tmux('send-keys', ...keys),
    /** Resolves to the transcript once it has this text or pattern. Fails at once if the program ends without it. */
    waitFor: (wanted) =>
      until(wanted, async () => {
        const text = await transcript();
        return (typeof wanted === 'string' ? text.includes(wanted) : wanted.test(text)) ? text : undefined;
      }),
    /** Resolves to the exit code. */
    exited: async () => Number(await until('the program to end', exitCode)),
  };
}
