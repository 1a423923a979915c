import { execa } from 'execa';
import { unableError } from '../errors.ts';
import { advise } from '../terminal/output.ts';
import { locate } from './locate.ts';

interface Copier {
  argv: [string, ...string[]];
  /** A variable without which the program has no clipboard to reach. */
  needs?: string;
  encoding?: BufferEncoding;
}

const SET_CLIPBOARD =
  'Set-Clipboard -Value ([IO.StreamReader]::new([Console]::OpenStandardInput(), [Text.Encoding]::UTF8).ReadToEnd())';

const DESKTOP_COPIERS: Copier[] = [
  { argv: ['pbcopy'] },
  { argv: ['wl-copy'], needs: 'WAYLAND_DISPLAY' },
  { argv: ['xclip', '-selection', 'clipboard'], needs: 'DISPLAY' },
  { argv: ['xsel', '--clipboard', '--input'], needs: 'DISPLAY' },
  { argv: ['powershell.exe', '-NoProfile', '-NonInteractive', '-Command', SET_CLIPBOARD] },
  // It reads no UTF-8 and only guesses at UTF-16, so it is for where a policy forbids PowerShell.
  { argv: ['clip.exe'], encoding: 'utf16le' },
];
// By default tmux ignores a program's OSC 52, but sends its own buffers on.
const TMUX: Copier = { argv: ['tmux', 'load-buffer', '-w', '-'], needs: 'TMUX' };

/** Puts text on the clipboard of the machine that the mentor sits at, and says so on stderr. */
export async function copyToClipboard(text: string): Promise<void> {
  const isRemote = Boolean(process.env.SSH_CONNECTION || process.env.SSH_TTY);
  // Over SSH, only a forwarded display leads to the mentor's desktop.
  for (const copier of DESKTOP_COPIERS.filter(({ needs }) => needs || !isRemote)) {
    if (await copyWith(copier, text)) return advise('Copied to the clipboard.');
  }
  if ((await copyWith(TMUX, text)) || askTerminalToCopy(text))
    return advise('Sent to the clipboard through your terminal, which must allow that (OSC 52).');
  throw unableError(
    'no_clipboard',
    'There is no clipboard to copy to. Run xr in a terminal, or install wl-clipboard, xclip or xsel.',
  );
}

async function copyWith({ argv: [name, ...args], needs, encoding }: Copier, text: string): Promise<boolean> {
  const program = locate(name);
  if (!program || (needs && !process.env[needs])) return false;
  // Some stay behind to serve the selection, and would hold a pipe open.
  const options = { stdout: 'ignore', stderr: 'ignore', reject: false, timeout: 5000 } as const;
  return !(await execa(program, args, { ...options, input: Buffer.from(text, encoding) })).failed;
}

function askTerminalToCopy(text: string): boolean {
  const terminal = [process.stderr, process.stdout].find((stream) => stream.isTTY);
  if (!terminal || process.env.TERM === 'dumb') return false;
  terminal.write(`\x1b]52;c;${Buffer.from(text).toString('base64')}\x07`);
  return true;
}
