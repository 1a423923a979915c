import type { Lint } from '../../../adapter/index.ts';
import type { Hit } from '../match/find-hits.ts';
import { LANGUAGES } from '../match/languages/index.ts';
import { isNamedBy } from '../rules/remarks.ts';
import type { Rulebook } from '../rules/rulebook.ts';

// What a formatter would mend, or only a house style asks for.
const COSMETIC_RULES = [/fmt$/i, ...Object.values(LANGUAGES).flatMap(({ cosmeticLints }) => cosmeticLints ?? [])];
const COSMETIC_WORDS = /docstring|line.too.long|white.?space|indentation|final.newline|trailing.(?:newline|comma)/i;
const NEEDS_NO_LESSON = /unused|never (?:used|read)|undefined|not defined|unreachable|dead.code/i;

export function kindOfLint(lint: Lint): string {
  return lint.rule ?? lint.message;
}

/** The findings worth a learner's time: one for each rule, none trivial, and none that a remark speaks for. */
export function worthwhileLints(lints: Lint[], hits: Hit[], { remarks, ignoredLints }: Rulebook): Lint[] {
  const isCited = (lint: Lint): boolean =>
    hits.some(({ place, fix, remark }) => {
      if (remark.praise || place?.file.path !== lint.file) return false;
      return place.line <= lint.line && lint.line <= (fix ? place.endLine : place.line);
    });
  const covered = new Set(lints.filter(isCited).map(kindOfLint));
  const settled = [...ignoredLints, ...remarks.flatMap((remark) => remark.lints)];
  return lints
    .filter(
      (lint) => !COSMETIC_RULES.some((rule) => rule.test(lint.rule ?? '')) && !COSMETIC_WORDS.test(kindOfLint(lint)),
    )
    .filter((lint) => !covered.has(kindOfLint(lint)) && !isNamedBy(settled, lint))
    .filter((lint, index, kept) => kept.findIndex((other) => kindOfLint(other) === kindOfLint(lint)) === index);
}

/** A linter does not know what a student has been taught, but these findings anyone can act on. */
export function needsNoLesson({ rule, message }: Lint): boolean {
  return NEEDS_NO_LESSON.test(`${rule} ${message}`);
}
