import { createInterface } from 'node:readline';
import { diversion } from './diversion.ts';
import { clearProgress } from './output.ts';

export function canPrompt(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY);
}

export function askLine(question: string, echo = true): Promise<string> {
  clearProgress();
  const diverted = diversion()?.ask(question);
  if (diverted) return diverted;
  const lines = createInterface({ input: process.stdin, output: echo ? process.stderr : undefined, terminal: true });
  if (!echo) process.stderr.write(question);
  return new Promise<string>((resolve) => {
    // While readline has the terminal, Ctrl-C is a key and not a signal.
    lines.on('SIGINT', () => {
      process.stderr.write('\n');
      process.emit('SIGINT');
    });
    lines.on('close', () => resolve(''));
    lines.question(question, resolve);
  }).finally(() => lines.close());
}

/** Only a plain yes is a yes. */
export function isYes(answer: string): boolean {
  return /^y(es)?$/i.test(answer.trim());
}

export async function confirm(question: string): Promise<boolean> {
  return (await confirmOr(question, {})) === 'y';
}

/** Resolves to `y`, `n` or the key of one of the further choices, such as `{ e: 'edit' }`. */
export async function confirmOr(question: string, further: Record<string, string>): Promise<string> {
  const hints = Object.entries(further).map(([key, label]) => `, or ${key} to ${label}`);
  const answer = await (diversion()?.ask(question, { y: 'yes', n: 'no', ...further }) ??
    askLine(`${question} [y/N${hints.join('')}] `));
  return isYes(answer) ? 'y' : (Object.keys(further).find((key) => key === answer.trim().toLowerCase()) ?? 'n');
}

export function askHidden(question: string): Promise<string> {
  return askLine(question, false).finally(() => process.stderr.write('\n'));
}
