import type { Lint } from '../../adapter/index.ts';
import type { Hit } from './applicable.ts';

const MOST_FINDINGS = 3;
// What a formatter would mend, or only a house style asks for.
const COSMETIC_RULE = /^(?:[EW][1235]\d\d|D\d+|I001|C011\d|C03\d\d)$|^(?:layout|prettier|@stylistic)\/|fmt$/i;
const COSMETIC_WORDS = /docstring|line.too.long|white.?space|indentation|final.newline|trailing.(?:newline|comma)/i;

/** The few findings worth a learner's time: one for each rule, none cosmetic, and none on a line that a remark cites. */
export function worthwhileLints(lints: Lint[], hits: Hit[]): Lint[] {
  const isCited = (lint: Lint): boolean =>
    hits.some(({ place }) => place.file.path === lint.file && place.line === lint.line);
  const kindOf = (lint: Lint): string => lint.rule ?? lint.message;
  const covered = new Set(lints.filter(isCited).map(kindOf));
  return lints
    .filter((lint) => !COSMETIC_RULE.test(lint.rule ?? '') && !COSMETIC_WORDS.test(kindOf(lint)))
    .filter((lint) => !covered.has(kindOf(lint)))
    .filter((lint, index, kept) => kept.findIndex((other) => kindOf(other) === kindOf(lint)) === index)
    .slice(0, MOST_FINDINGS);
}
