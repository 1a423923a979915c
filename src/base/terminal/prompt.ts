import { createInterface } from 'node:readline';
import { clearProgress } from './output.ts';

export function canPrompt(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY);
}

export function askLine(question: string, echo = true): Promise<string> {
  clearProgress();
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
  return isYes(await askLine(`${question} [y/N] `));
}

export function askHidden(question: string): Promise<string> {
  return askLine(question, false).finally(() => process.stderr.write('\n'));
}
