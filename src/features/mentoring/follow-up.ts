import type { Conversation, Post } from '../../exercism/mentoring/conversation.ts';
import type { Draft } from '../review/draft.ts';
import type { Point } from '../review/select/point.ts';

/** The mentor has answered the latest iteration, so what has come since is only a post. */
export function isFollowUp(conversation: Conversation, posts: Post[]): boolean {
  const answered = posts.findLast(({ byStudent }) => !byStudent)?.iteration;
  if (conversation.kind === 'request' || answered === undefined) return false;
  return answered >= Math.max(conversation.iterationCount, ...posts.map(({ iteration }) => iteration));
}

/** The points of earlier replies that still apply to this code. */
export function openPoints({ choice, evidence }: Draft): Point[] {
  const wasMade = ({ key }: Point): boolean => evidence.madeBefore.some((made) => made.key === key);
  const open = choice.candidates.filter((point) => point.applies && point.kind !== 'praise' && wasMade(point));
  // An exercise's note and a topic may both have the remark.
  return open.filter((point, index) => open.findIndex(({ title }) => title === point.title) === index);
}

/** What the mentor should know about a draft, and the student never sees. Not harmless yet. */
export function notesOn(draft: Draft): string[] {
  const named = ({ title, focus }: Point): string => title + (focus ? ` (line ${focus.line})` : '');
  const repeated = draft.points.filter(({ givenOn, kind }) => givenOn && kind !== 'praise');
  return [
    ...openPoints(draft).map((point) => `Still open: ${named(point)}`),
    ...repeated.map((point) => `Already given on ${point.givenOn}: ${point.title}`),
  ];
}
