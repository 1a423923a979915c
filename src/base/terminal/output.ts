import { styleText } from 'node:util';
import { harmless, harmlessJson, harmlessLine } from '../text/harmless.ts';

type Colour = 'red' | 'green' | 'yellow' | 'cyan' | 'magenta';
export type Style = Colour | 'bold' | 'dim' | 'italic' | 'underline' | 'strikethrough';
export type Paint = (style: Style, text: string) => string;

export function usesColour(stream: NodeJS.WriteStream): boolean {
  if (process.env.NO_COLOR) return false;
  if (process.env.FORCE_COLOR) return process.env.FORCE_COLOR !== '0';
  return Boolean(stream.isTTY) && process.env.TERM !== 'dumb';
}

function painterFor(stream: () => NodeJS.WriteStream): Paint {
  return (style, text) => (usesColour(stream()) ? styleText(style, text, { validateStream: false }) : text);
}

/** Colours text bound for stdout, if that is a terminal. */
export const paint: Paint = painterFor(() => process.stdout);
export const paintAdvice: Paint = painterFor(() => process.stderr);

export function terminalWidth(): number {
  return process.stdout.columns || 80;
}

let progressShown = false;

/** A passing status line, shown only in a terminal and replaced by whatever is written next. */
export function progress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  const fitted = harmlessLine(text).slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(`\r\x1b[K${paintAdvice('dim', fitted)}`);
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

/** Makes room for the next run of `--watch`. */
export function clearScreen(): void {
  process.stdout.write(process.stdout.isTTY && process.env.TERM !== 'dumb' ? '\x1b[2J\x1b[H' : '\n');
}

/** A result, on stdout. It may be coloured, so the caller makes outside text harmless first. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(harmlessJson(value));
}

function toStderr(text: string): void {
  clearProgress();
  process.stderr.write(`${text}\n`);
}

export function advise(text: string): void {
  toStderr(harmless(text));
}

export function warn(text: string): void {
  toStderr(`${paintAdvice('yellow', 'Warning:')} ${harmless(text)}`);
}

export function complain(text: string): void {
  toStderr(`${paintAdvice('red', 'Error:')} ${harmless(text)}`);
}
