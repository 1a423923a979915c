// The comments of a note that speak to xr. Any other comment is the writer's own, and is left alone.
import { nearest } from '../../../base/text/nearest.ts';

/** By what the student gains. A draft leaves out what is trivial, and gives layout one closing line at most. */
export const RANKS = ['bug', 'growth', 'lesson', 'idiom', 'style', 'trivial', 'layout'] as const;
export type Rank = (typeof RANKS)[number];

const CONDITIONS = ['unless', 'needs', 'inside', 'not-inside', 'where', 'exact', 'unless-approach'];
const MARKS = ['exercise', 'exact', 'praise', 'approach'];
const VALUE_IS_OPTIONAL = ['when-no-approach', 'unless-approach'];
const KEYWORDS = [
  ...['when', 'rule', 'when-comment', 'detect', 'lint', 'when-no-approach', 'explains', 'fix', 'import', 'quote'],
  ...['id', 'weight', 'rank', 'idea', 'against', 'replaces', 'concept', 'ignore-lints', 'drops'],
  ...CONDITIONS,
  ...MARKS,
];
const DIRECTIVE = /^([a-z][a-z_-]*)\s*(?::([\s\S]*))?$/i;
// Only what cannot be prose: a metavariable or a lone digit follows the word.
const LACKS_COLON = /^([a-z-]+)\s+(?:\d$|[^\n]*\$[A-Z_$])/;

export interface Directive {
  keyword: string;
  value?: string;
}

export interface Mistake {
  /** The comment, or the part of it that is wrong. */
  source: string;
  /** What a right one looks like. */
  message: string;
  /** A condition is lost with it, so the remark could be false. */
  losesCondition: boolean;
}

export function directivesIn(comments: string[]): Directive[] {
  return comments.flatMap((comment) => {
    const [, keyword, value] = DIRECTIVE.exec(comment) ?? [];
    return keyword ? [{ keyword: keyword.toLowerCase(), value: value?.replace(/^[ \t]+/, '') }] : [];
  });
}

export function valuesOf(wanted: string, directives: Directive[]): string[] {
  return directives.flatMap(({ keyword, value }) => (keyword === wanted && value !== undefined ? [value] : []));
}

export function listOf(wanted: string, directives: Directive[]): string[] {
  return valuesOf(wanted, directives).flatMap((value) => value.split(/[\s,]+/).filter(Boolean));
}

/** The comments that were meant for xr, and that it cannot follow. */
export function mistakenComments(comments: string[]): Mistake[] {
  return comments.flatMap((source) => {
    const [directive] = directivesIn([source]);
    const word = directive?.keyword ?? LACKS_COLON.exec(source)?.[1] ?? '';
    const meant = KEYWORDS.includes(word) ? word : keywordMeantBy(word);
    if (!meant) return [];
    const message = meant === word ? adviceOn(directive ?? { keyword: word }) : `Did you mean "${meant}"?`;
    return message ? [{ source, message, losesCondition: CONDITIONS.includes(meant) }] : [];
  });
}

function keywordMeantBy(word: string): string | undefined {
  // Words that start an ordinary comment, and happen to be near a keyword.
  return word.length < 3 || /^(?:notes?|then|why|fixme|ideal|example|under|there|here|link|hint|list)$/.test(word)
    ? undefined
    : nearest(word, KEYWORDS);
}

function adviceOn({ keyword, value }: Directive): string | undefined {
  if (MARKS.includes(keyword)) return value ? `Write "${keyword}" by itself.` : undefined;
  if (value === undefined) return VALUE_IS_OPTIONAL.includes(keyword) ? undefined : `Write it as "${keyword}: …".`;
  if (keyword === 'weight' && !(Number.parseFloat(value) >= 1 && Number.parseFloat(value) <= 5))
    return 'A weight is a number from 1 to 5, such as "weight: 4".';
  if (keyword === 'explains' && !errorPattern(value))
    return 'This must be a regular expression, such as "explains: missing return".';
  if (keyword === 'rank' && !rankNamed(value)) return `A rank is one of: ${RANKS.join(', ')}.`;
  if (keyword === 'id' && value !== idFrom(value)) return `An id looks like this: ${idFrom(value) || 'use-a-set'}`;
  return undefined;
}

/** Undefined if it is none. `^` and `$` stand for the ends of a line. */
export function errorPattern(source: string): RegExp | undefined {
  try {
    return source.trim() ? new RegExp(source.trim(), 'm') : undefined;
  } catch {
    return undefined;
  }
}

export function rankNamed(name = ''): Rank | undefined {
  return RANKS.find((rank) => rank === name.toLowerCase());
}

/** The id of a remark that states none is made of its heading. */
export function idFrom(heading: string): string {
  const words = heading
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}]+/gu);
  return words?.join('-') ?? heading;
}
