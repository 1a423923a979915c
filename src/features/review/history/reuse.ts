import { plural } from '../../../base/text/format.ts';
import { type Draft, revise } from '../draft.ts';
import { isCorrect } from '../evidence/evidence.ts';
import { callsCorrect } from '../select/calls-correct.ts';
import { withOwnWords } from '../select/outline.ts';
import type { Outline, Slot } from '../select/slots.ts';
import { readReply } from './read-reply.ts';
import { describeReply } from './replies.ts';

export interface Reused {
  draft: Draft;
  /** Where it comes from. */
  advice: string;
  warnings: string[];
}

/** The mentor's words and choices in their reply to a similar solution, with all else made anew for this one. */
export async function reuse(draft: Draft): Promise<Reused | undefined> {
  const { similar } = draft.evidence;
  if (!similar) return undefined;
  if (similar.isSameCode)
    return {
      draft: await withEditedText(draft, similar.text),
      advice: 'This is your earlier reply to this same solution.',
      warnings: [],
    };

  const kept = similar.outline ?? readReply(similar.text, draft, similar);
  const doubtful = kept.flatMap((slot) => {
    const point = slot.kind === 'point' && slot.applied && draft.choice.candidates.find(({ key }) => key === slot.key);
    return point && !point.applies ? [point] : [];
  });
  const isPersonal = (slot: Slot): boolean => slot.kind === 'own' && slot.isPersonal === true;
  // Praise says what the code does, and a mentor would not think to check it.
  const isUnearned = (slot: Slot): boolean =>
    slot.kind === 'point' && doubtful.some(({ key, kind }) => key === slot.key && kind === 'praise');
  const outline = without(kept, (slot) => isPersonal(slot) || isUnearned(slot));
  const revised = await revise(draft, { outline });
  const quotes = kept.filter(isPersonal).length;
  const warnings = [
    ...doubtful
      .filter(({ kind }) => kind !== 'praise')
      .map(({ title }) => `"${title}" does not seem to apply to this solution.`),
    ...(quotes > 0 ? [`Your reply had ${plural(quotes, 'quote')} from the other solution, now left out.`] : []),
    ...(draft.evidence.passes &&
    !isCorrect(draft.evidence) &&
    revised.sections.some((section) => 'text' in section && callsCorrect(section.text))
      ? ['Your reply calls the solution correct, but xr found an input on which this one goes wrong.']
      : []),
  ];
  const advice = `This is your reply to ${describeReply(similar)}. Check the names and line numbers in your own words.`;
  return { draft: revised, advice, warnings };
}

/** The draft as the mentor has edited it. Its text is theirs to the letter, and their words survive a revision. */
export async function withEditedText(draft: Draft, text: string): Promise<Draft> {
  return { ...(await revise(draft, { outline: readReply(text, draft) })), text: text.trim() };
}

/** The draft, with the paragraphs that the mentor wrote into a reply to an earlier iteration. */
export function withWordsFrom(draft: Draft, earlier: string): Promise<Draft> {
  const words = readReply(earlier, draft, draft.evidence.solution).flatMap((slot): Outline => {
    if (slot.kind === 'point' && slot.wording) return [{ kind: 'own', text: slot.wording }];
    return slot.kind === 'own' ? [{ ...slot, continues: false }] : [];
  });
  return words.length > 0 ? revise(draft, { outline: withOwnWords(draft.outline, words) }) : Promise.resolve(draft);
}

/** A slot that went on in the paragraph of one that is taken out now starts it. */
function without(outline: Outline, isOut: (slot: Slot) => boolean): Outline {
  return outline.flatMap((slot, index) => {
    const before = outline[index - 1];
    return isOut(slot) ? [] : before && isOut(before) && !before.continues ? { ...slot, continues: false } : slot;
  });
}
