import { fold } from '../../../../base/terminal/columns.ts';
import { paint } from '../../../../base/terminal/output.ts';
import { wrapProse } from '../../../../base/terminal/wrap.ts';
import { harmless } from '../../../../base/text/harmless.ts';

const MAX_LINE_LENGTH = 4000;

/** Harmless text, perhaps coloured, as rows that fit. */
export function rowsOf(text: string, width: number): string[] {
  return text.split('\n').flatMap((line) => fold(shortened(line).replaceAll('\t', '    '), width));
}

/** The same, broken between words where that can be done. */
export function proseRows(text: string, width: number): string[] {
  return rowsOf(wrapProse(text, width), width);
}

/** What a page says for want of content. */
export function placeholder(text: string, width: number): string[] {
  return proseRows(harmless(text), width).map((row) => paint('dim', row));
}

export function shortened(line: string): string {
  return line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH).replace(/\x1b\[?[\d;]*$/, '')}…` : line;
}

const lastResults = new Map<string, { inputs: unknown[]; result: unknown }>();

/** The last result under this name, if its inputs are still the same. So scrolling lays nothing out anew. */
export function memoised<Result>(name: string, inputs: unknown[], compute: () => Result): Result {
  const last = lastResults.get(name);
  if (last && inputs.every((input, index) => input === last.inputs[index])) return last.result as Result;
  const result = compute();
  lastResults.set(name, { inputs, result });
  return result;
}
