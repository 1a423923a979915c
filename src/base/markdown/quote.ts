import { harmless, harmlessLine } from '../text/harmless.ts';

const PLAIN_WORD = /^[("']*(?:[\p{L}\p{N}][\p{L}\p{N}'-]*|`[^`]+`)[)"',.;:?!]*$/u;

/** A stranger's text as a block of code, in a fence that it cannot close. */
export function codeBlock(text: string, language = 'text'): string {
  const code = harmless(text);
  const fence = ticksAround(code, 3);
  return `${fence}${language}\n${code}\n${fence}`;
}

export function codeSpan(text: string): string {
  const code = harmlessLine(text).trim() || ' ';
  const ticks = ticksAround(code, 1);
  const padding = code.includes('`') ? ' ' : '';
  return ticks + padding + code + padding + ticks;
}

/** A sentence that may quote a stranger, for the middle of a line. Any word that could be markup or a link becomes code. */
export function safeProse(text: string): string {
  const words = harmlessLine(text).match(/(?:`[^`]*`|\S)+/g) ?? [];
  return words.map((word) => (PLAIN_WORD.test(word) ? word : asCode(word))).join(' ');
}

/** The sentence's punctuation, and the quotes that a tool put around the word, are no part of the code. */
function asCode(word: string): string {
  const [, code = word, punctuation = ''] = /^(.*[^.,;:])([.,;:])$/.exec(word) ?? [];
  return codeSpan(code.replace(/^'([^']+)'$/, '$1')) + punctuation;
}

function ticksAround(code: string, least: number): string {
  const runs = code.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((length: number, run) => Math.max(length, run.length + 1), least));
}
