import { harmlessLine } from './harmless.ts';

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function indent(text: string, spaces: number): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(spaces));
}

/** At most `lines` lines and `characters` characters from the start, saying when there was more. */
export function clip(text: string, lines: number, characters: number = lines * 200): string {
  const whole = text.trimEnd();
  const kept = whole.slice(0, characters).split('\n').slice(0, lines).join('\n');
  return kept.length < whole.length ? `${kept}\n… (cut short)` : kept;
}

export function lastLines(text: string, lines: number): string {
  return text
    .trimEnd()
    .slice(-lines * 200)
    .split('\n')
    .slice(-lines)
    .join('\n');
}

/** Takes off the indentation that all lines share. */
export function dedent(text: string): string {
  const margins = text.match(/^[ \t]*(?=\S)/gm) ?? [];
  const shared = margins.reduce((least: number, margin) => Math.min(least, margin.length), text.length);
  return text.replace(/^[ \t]+/gm, (margin) => margin.slice(shared));
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** The first few of some outside names, for use within one line. */
export function nameSome(names: string[]): string {
  const named = names.slice(0, 3).map((name) => harmlessLine(name.slice(0, 100)));
  return named.join(', ') + (names.length > named.length ? ` and ${names.length - named.length} more` : '');
}

/** An ISO 8601 time as the mentor's clock shows it, to the minute. Undefined if it is none. */
export function localTime(time: string | undefined): string | undefined {
  const date = new Date(time ?? '');
  if (Number.isNaN(date.getTime())) return undefined;
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return shifted.toISOString().slice(0, 16).replace('T', ' ');
}

/** Whether a text holds every word of a search, in any case. */
export function hasAllWords(text: string, search: string): boolean {
  const lower = text.toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => lower.includes(word));
}
