import type { Draft } from '../../review/draft.ts';
import type { Point } from '../../review/select/point.ts';
import { openPoints } from '../follow-up.ts';
import type { Visit } from './state.ts';

/** Lines of the code that a point is about. */
export interface Mark {
  path: string;
  line: number;
  endLine: number;
  title: string;
}

/** For the draft's points, and for earlier ones that are still open. */
export function marksOf(draft: Draft): Mark[] {
  const made = draft.points.filter(({ kind }) => kind !== 'praise');
  const open = openPoints(draft).filter(({ key }) => !made.some((point) => point.key === key));
  const markOf = ({ focus }: Point, title: string): Mark[] =>
    focus ? [{ path: focus.file.path, line: focus.line, endLine: focus.endLine, title }] : [];
  return [
    ...made.flatMap((point) =>
      markOf(point, titleOf(point) + (point.givenOn ? ` (already given on ${point.givenOn})` : '')),
    ),
    ...open.flatMap((point) => markOf(point, `Still open: ${titleOf(point)}`)),
  ];
}

export function titleOf(point: Point): string {
  return point.kind === 'finding' ? `${point.lint.tool}: ${point.lint.message.split('\n')[0]}` : point.title;
}

export function bodyOf(point: Point): string {
  if (point.kind === 'finding') return point.lint.message;
  return 'remark' in point ? point.remark.body : point.markdown;
}

/** Such as "line 4, praise". */
export function tagsOf(point: Point, draft: Draft): string {
  const { kind, focus, givenOn, key } = point;
  const wasSaid = draft.evidence.madeBefore.some((made) => made.key === key);
  const tags = [
    kind === 'praise' && kind,
    focus && `line ${focus.line}`,
    wasSaid ? 'said before' : givenOn && `given on ${givenOn}`,
  ];
  return tags.filter(Boolean).join(', ');
}

/** What a reply would start with. */
export function replyText({ unsent, draft, prefersDraft }: Visit): string | undefined {
  return prefersDraft ? draft?.text : (unsent ?? draft?.text);
}
