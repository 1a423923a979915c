import { styleText } from 'node:util';
import { harmless, harmlessJson, harmlessLine } from '../text/harmless.ts';
import { diversion, type Tone } from './diversion.ts';
import { visibleLength, wrapProse } from './wrap.ts';

type Colour = 'red' | 'green' | 'yellow' | 'cyan' | 'magenta';
export type Style = Colour | 'bold' | 'dim' | 'italic' | 'underline' | 'strikethrough' | 'inverse';
export type Paint = (style: Style, text: string) => string;

export function usesColour(stream: NodeJS.WriteStream): boolean {
  if (process.env.NO_COLOR) return false;
  if (process.env.FORCE_COLOR) return process.env.FORCE_COLOR !== '0';
  return isScreen(stream);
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

export function isScreen(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && process.env.TERM !== 'dumb';
}

/** Prose for stdout, wrapped if that is a terminal. Lines after the first are indented by `hanging`. */
export function wrapped(text: string, hanging = 0): string {
  return process.stdout.isTTY ? wrapProse(text, terminalWidth(), hanging) : text;
}

let progressShown = false;

/** A passing status line, shown only in a terminal and replaced by whatever is written next. */
export function progress(text: string): void {
  diversion()?.progress(harmlessLine(text));
  if (diversion() || !isScreen(process.stderr)) return;
  const fitted = harmlessLine(text).slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(`\r\x1b[K${paintAdvice('dim', fitted)}`);
  progressShown = true;
}

export function clearProgress(): void {
  diversion()?.progress('');
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

/** Makes room for the next run of `--watch`. */
export function clearScreen(): void {
  process.stdout.write(isScreen(process.stdout) ? '\x1b[2J\x1b[H' : '\n');
}

let conclusion: { text: string; isBuried: boolean } | undefined;

/**
 * Prints a result at once, and keeps it last until the returned function is called. On a screen, later output goes
 * above it. Elsewhere it is repeated at the end, if more results have followed.
 */
export function printConclusion(text: string): () => void {
  print(text);
  const held = { text, isBuried: false };
  conclusion = held;
  return () => {
    conclusion = undefined;
    if (held.isBuried) print(text);
  };
}

function write(stream: NodeJS.WriteStream, text: string): void {
  clearProgress();
  const moved = isScreen(stream) && isScreen(process.stdout) ? conclusion?.text : undefined;
  if (moved) process.stdout.write(`\r\x1b[${rowsOf(moved)}A\x1b[J`);
  stream.write(`${text}\n`);
  if (moved) process.stdout.write(`${moved}\n`);
  else if (conclusion && stream === process.stdout) conclusion.isBuried = true;
}

function rowsOf(text: string): number {
  const rows = text.split('\n').map((line) => Math.max(1, Math.ceil(visibleLength(line) / terminalWidth())));
  return rows.reduce((sum, count) => sum + count);
}

/** A result, on stdout. It may be coloured, so the caller makes outside text harmless first. */
export function print(text: string): void {
  if (!isDiverted('result', text)) write(process.stdout, text);
}

function isDiverted(tone: Tone, text: string): boolean {
  diversion()?.say(tone, text);
  return diversion() !== undefined;
}

export function printJson(value: unknown): void {
  print(harmlessJson(value));
}

function toStderr(tone: Tone, label: string, message: string): void {
  if (isDiverted(tone, harmless(message))) return;
  const text = label + harmless(message);
  write(process.stderr, process.stderr.isTTY ? wrapProse(text, process.stderr.columns || 80) : text);
}

export function advise(text: string): void {
  toStderr('advice', '', text);
}

/** Like `advise`, for a program's output, whose lines stay as they are. */
export function adviseVerbatim(text: string): void {
  if (!isDiverted('advice', harmless(text))) write(process.stderr, harmless(text));
}

export function warn(text: string): void {
  toStderr('warning', `${paintAdvice('yellow', 'Warning:')} `, text);
}

export function complain(text: string): void {
  toStderr('error', `${paintAdvice('red', 'Error:')} `, text);
}
