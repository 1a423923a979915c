import { padTo, truncate, widthOf } from '../../../../base/terminal/columns.ts';
import { paint } from '../../../../base/terminal/output.ts';
import { harmlessLine } from '../../../../base/text/harmless.ts';
import { ageOf } from '../../display.ts';
import { describeLock } from '../../locks.ts';
import { bodyOf, tagsOf, titleOf } from '../points.ts';
import { atCursor, paragraphsFound, pointsFound, studentsFound } from '../search.ts';
import type { Chooser, DeskState, ListedStudent } from '../state.ts';
import { markdownRows } from './pages.ts';
import { placeholder } from './rows.ts';

const NOBODY = {
  awaiting_mentor: 'Nobody is waiting.',
  awaiting_student: 'No discussion awaits a student.',
  finished: 'No discussion is finished.',
};

/** Exactly `height` rows or fewer: the list around its cursor, and below it the text of the item there. */
export async function chooserRows(
  state: DeskState,
  chooser: Chooser,
  width: number,
  height: number,
): Promise<string[]> {
  const list = <Item>(items: Item[], room: number, empty: string, rowOf: (item: Item) => string): string[] => {
    if (items.length === 0) return placeholder(chooser.query ? 'Nothing matches.' : empty, width);
    const cursor = Math.min(chooser.cursor, items.length - 1);
    const top = Math.max(0, Math.min(cursor - Math.floor(room / 2), items.length - room));
    return items
      .slice(top, top + room)
      .map((item, index) =>
        top + index === cursor
          ? paint('inverse', padTo(`> ${rowOf(item)}`, width))
          : truncate(`  ${rowOf(item)}`, width),
      );
  };
  if (chooser.kind === 'students') {
    const { isLoading = true, at = 0 } = state.lists[chooser.status] ?? {};
    const empty = isLoading ? 'Asking Exercism…' : at ? NOBODY[chooser.status] : 'Press R to try again.';
    return list(studentsFound(state), height, empty, (student) => studentRow(student, width));
  }
  const room = Math.ceil(height * 0.6);
  const withPreview = async (rows: string[], markdown = ''): Promise<string[]> => [
    ...Array.from({ length: room }, (_, index) => rows[index] ?? ''),
    paint('dim', '┄'.repeat(width)),
    ...(await markdownRows(markdown, width)).filter((row) => height > 12 || row.trim()),
  ];
  if (chooser.kind === 'remarks') {
    const points = pointsFound(state);
    const rows = list(points, room, 'There are no remarks. Press Esc, then n to write some.', (point) => {
      const label = truncate(harmlessLine(tagsOf(point, chooser.before.draft)), Math.floor(width / 2));
      return `[${chooser.chosen.some(({ key }) => key === point.key) ? 'x' : ' '}] ${padTo(harmlessLine(titleOf(point)), width - widthOf(label) - 7)} ${paint('dim', label)}`;
    });
    const point = atCursor(points, state);
    return withPreview(rows, point && bodyOf(point));
  }
  const paragraphs = paragraphsFound(state);
  const rows = list(
    paragraphs,
    room,
    'The paragraphs that you write in replies will be listed here.',
    ({ text, track, exercise }) =>
      `${paint('dim', padTo(`${track}/${exercise}`, 24))} ${harmlessLine(text.slice(0, 400).replace(/\s+/g, ' '))}`,
  );
  return withPreview(rows, atCursor(paragraphs, state)?.text);
}

function studentRow({ conversation, isSkipped, lock }: ListedStudent, width: number): string {
  const { student, track, exercise } = conversation;
  const isRequest = conversation.kind === 'request';
  const kind = isRequest
    ? (conversation.isFirstTimer && 'first request') ||
      (conversation.hasMentoredBefore && 'request, known') ||
      'request'
    : conversation.status.endsWith('timed_out')
      ? 'timed out'
      : 'discussion';
  const column = Math.min(28, Math.floor(width / 4));
  return [
    padTo(harmlessLine(student), column - 2),
    padTo(`${track}/${exercise}`, Math.min(44, column + Math.floor(width / 10))),
    padTo(ageOf(isRequest ? conversation.askedAt : conversation.updatedAt), 10),
    [isSkipped && 'skipped', describeLock(lock)].filter(Boolean).join(', ') || kind,
  ].join(' ');
}
