import { hasAllWords } from '../../../base/text/format.ts';
import type { Paragraph } from '../../review/history/paragraphs.ts';
import type { Point } from '../../review/select/point.ts';
import { matchesWords } from '../paragraphs.ts';
import { bodyOf, titleOf } from './points.ts';
import type { DeskState, ListedStudent } from './state.ts';

export function studentsFound({ chooser, lists }: DeskState): ListedStudent[] {
  if (chooser?.kind !== 'students') return [];
  return (lists[chooser.status]?.students ?? []).filter(
    ({ conversation: { student, track, exercise, exerciseTitle } }) =>
      hasAllWords(`${student} ${track}/${exercise} ${exerciseTitle}`, chooser.query),
  );
}

/** A match in the title comes before one in the text. */
export function pointsFound({ chooser }: DeskState): Point[] {
  if (chooser?.kind !== 'remarks') return [];
  const { points, query } = chooser;
  const byTitle = points.filter((point) => hasAllWords(titleOf(point), query));
  return [
    ...new Set([...byTitle, ...points.filter((point) => hasAllWords(`${titleOf(point)} ${bodyOf(point)}`, query))]),
  ];
}

export function paragraphsFound({ chooser }: DeskState): Paragraph[] {
  return chooser?.kind === 'paragraphs'
    ? chooser.paragraphs.filter((paragraph) => matchesWords(paragraph, chooser.query))
    : [];
}

export function countFound(state: DeskState): number {
  return studentsFound(state).length + pointsFound(state).length + paragraphsFound(state).length;
}

/** The item under the cursor. A list may have shrunk since the cursor moved. */
export function atCursor<Item>(items: Item[], { chooser }: DeskState): Item | undefined {
  return items[Math.min(chooser?.cursor ?? 0, items.length - 1)];
}
