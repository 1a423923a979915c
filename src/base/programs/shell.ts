import { execa } from 'execa';
import { unableError } from '../errors.ts';
import { parseCommandLine } from './command-line.ts';
import { whileInForeground } from './foreground.ts';

/** Gives the terminal to the mentor's shell, in a folder, until they leave it. */
export async function runShell(dir: string, greeting: string): Promise<void> {
  const usual = process.platform === 'win32' ? (process.env.COMSPEC ?? 'cmd') : 'sh';
  const [program, ...args] = parseCommandLine(process.env.SHELL ?? '') ?? parseCommandLine(usual) ?? [];
  if (!program) throw unableError('system', 'No shell was found. Set SHELL to yours.');
  await whileInForeground(() => {
    process.stderr.write(`${greeting}\n`);
    return execa(program, args, { cwd: dir, stdio: 'inherit', reject: false, cleanup: false });
  });
}
