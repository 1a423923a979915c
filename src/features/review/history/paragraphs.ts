import { harmless } from '../../../base/text/harmless.ts';
import { type Draft, revise } from '../draft.ts';
import { withOwnWords } from '../select/outline.ts';
import type { Outline } from '../select/slots.ts';
import { blocksOf, headingOf, isCode } from './blocks.ts';
import { withoutHandle } from './handle.ts';
import { listReplies } from './replies.ts';

// Of a reply of the first release, what is certainly about one student's code.
const ABOUT_THE_STUDENT =
  /^(?:(?:From line|Line|- Line) \d|<|You fixed |Since the last )|\bI ran |\btests? (?:still )?(?:pass|fail)/;

/** Something that the mentor wrote themselves, with `{student}` for the handle. It quotes no student. */
export interface Paragraph {
  text: string;
  track: string;
  exercise: string;
  at: string;
}

/** From every reply that was sent, the latest first, and each text once. */
export function ownParagraphs(): Paragraph[] {
  const seen = new Set<string>();
  return listReplies()
    .flatMap(({ text, outline, handle, track, exercise, at }) =>
      (outline ? paragraphsIn(outline) : proseIn(text, handle)).map((words) => ({
        text: harmless(words),
        track,
        exercise,
        at,
      })),
    )
    .filter(({ text }) => !seen.has(text) && seen.add(text));
}

export function withParagraph(draft: Draft, { text }: Paragraph): Promise<Draft> {
  return revise(draft, { outline: withOwnWords(draft.outline, [{ kind: 'own', text }]) });
}

/** A heading stays with the text under it, and a block of code with the text before it. */
function paragraphsIn(outline: Outline): string[] {
  const paragraphs: string[] = [];
  let last: string | undefined;
  for (const slot of outline) {
    const text = slot.kind === 'own' && !slot.isPersonal ? slot.text : undefined;
    if (slot.kind === 'point' && slot.wording) paragraphs.push(slot.wording);
    if (text && last && (slot.continues || isCode(text) || headingOf(last) !== undefined))
      paragraphs.push(`${paragraphs.pop()}${slot.continues ? ' ' : '\n\n'}${text}`);
    else if (text) paragraphs.push(text);
    last = text;
  }
  return paragraphs.filter((text) => headingOf(text) === undefined);
}

/** The first release did not note which words were the mentor's. */
function proseIn(text: string, handle: string | undefined): string[] {
  return blocksOf(text)
    .filter((block) => !isCode(block) && headingOf(block) === undefined && !ABOUT_THE_STUDENT.test(block))
    .map((block) => withoutHandle(block, handle, () => ''));
}
