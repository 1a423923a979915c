import { escapeRegExp } from '../../../base/text/format.ts';
import type { Draft } from '../draft.ts';
import { addressed } from '../rules/phrases.ts';
import type { Outline, Slot } from '../select/slots.ts';
import { blocksOf, oneLineOf } from './blocks.ts';
import { SENTENCES } from './signs.ts';

/** Splits a paragraph into xr's sentences, such as the greeting and the verdict, and the mentor's words between them. */
export function sentenceSplitter(
  { evidence, choice }: Draft,
  handle: string | undefined,
): (paragraph: string) => Outline {
  const literal = (text: string): string[] => blocksOf(text).map((block) => escapeRegExp(oneLineOf(block)));
  const phrases = (['greeting', 'closing'] as const).flatMap((kind) =>
    [...new Set(Object.values(evidence.phrases[kind]).flat())]
      .flatMap((text) => literal(addressed(text, handle)))
      .map((source): [Slot, string] => [{ kind }, source]),
  );
  const praise = choice.candidates.flatMap((point) =>
    point.kind === 'praise'
      ? literal(point.remark.body).map((source): [Slot, string] => [
          { kind: 'point', key: point.key, applied: true },
          source,
        ])
      : [],
  );
  const known = [
    ...SENTENCES.map(([kind, { source }]): [Slot, string] => [{ kind }, source]),
    ...phrases,
    ...praise,
  ].sort(([, a], [, b]) => b.length - a.length);
  const any = new RegExp(
    `(?<!\\S)(?:${known.map(([, source]) => `(${source.replaceAll(' ', '\\s+')})`).join('|')})(?!\\S)`,
    'g',
  );

  return (paragraph) => {
    const slots: Outline = [];
    const addWords = (text: string): unknown => text.trim() && slots.push({ kind: 'own', text: text.trim() });
    let position = 0;
    for (const match of paragraph.matchAll(any)) {
      addWords(paragraph.slice(position, match.index));
      const [slot] = known[match.slice(1).findIndex(Boolean)] ?? [];
      if (slot) slots.push(slot);
      position = match.index + match[0].length;
    }
    if (position === 0) return [{ kind: 'own', text: paragraph }];
    addWords(paragraph.slice(position));
    return slots.map((slot, index) => ({ ...slot, continues: index > 0 }));
  };
}
