import spawn from 'cross-spawn';
import { clearProgress, print, terminalWidth } from '../terminal/output.ts';
import { stripColours } from '../text/harmless.ts';
import { parseCommandLine } from './command-line.ts';
import { whileInForeground } from './foreground.ts';

/** Prints a result, through `$PAGER` or less if it is longer than the terminal. An empty `PAGER` turns paging off. */
export async function page(text: string): Promise<void> {
  const { isTTY, rows } = process.stdout;
  const isLong = isTTY && process.env.TERM !== 'dumb' && rowsFor(text) >= (rows || 24);
  const pager = isLong ? parseCommandLine(process.env.PAGER ?? 'less') : undefined;
  clearProgress();
  if (!pager || !(await whileInForeground(() => runPager(pager, text)))) print(text);
}

function rowsFor(text: string): number {
  const lines = stripColours(text).split('\n');
  return lines.reduce((rows, line) => rows + Math.max(1, Math.ceil(line.length / terminalWidth())), 0);
}

// Not through execa, which takes longer to load than a note takes to show. Node's own spawn refuses a batch file.
function runPager([program = '', ...args]: string[], text: string): Promise<boolean> {
  // R lets colours through, whatever else the mentor's own options say.
  const env = { ...process.env, LESS: `-R ${process.env.LESS ?? '-FX'}` };
  return new Promise((resolve) => {
    const child = spawn(program, args, { env, stdio: ['pipe', 'inherit', 'inherit'] });
    child.on('error', () => resolve(false)).on('close', (exitCode) => resolve(!exitCode));
    // The reader may quit before the end.
    child.stdin?.on('error', () => {}).end(`${text}\n`);
  });
}
