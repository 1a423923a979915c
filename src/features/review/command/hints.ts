import { nameOf } from '../../notes/library.ts';
import type { Draft } from '../draft.ts';
import { describeReply } from '../history/replies.ts';
import type { Choice, Reason } from '../select/choose.ts';
import type { Point, RemarkPoint } from '../select/point.ts';

const LEFT_OUT: Record<Reason, string> = {
  full: 'These apply too (--all adds them)',
  trivial: 'Too small for a draft (--all adds them)',
  overlap: 'Covered by another remark',
  said: 'Still so, but said on an earlier iteration',
  untaught: 'Left out, as not known to be taught yet',
  failing: 'Left for when the solution is right',
};

/** The sections of the exercise's note that do not apply, and that the draft does not hold. */
export function unmatchedIn({ choice, points }: Draft): RemarkPoint[] {
  return choice.candidates
    .filter((point) => point.kind === 'remark')
    .filter((point) => point.remark.scope === 'exercise' && !point.applies && !points.includes(point));
}

/** The remarks that apply, and that the draft does not hold. */
export function leftOutOf({ choice, points }: Draft): Choice['leftOut'] {
  return choice.leftOut.filter(({ point }) => point.kind === 'remark' && !points.includes(point));
}

/** What else the mentor might say, as lines for stderr. */
export function hintsFor(draft: Draft): string[] {
  const [leftOut, unmatched, { similar }] = [leftOutOf(draft), unmatchedIn(draft), draft.evidence];
  const leftFor = (reason: string): Point[] => leftOut.flatMap((left) => (left.reason === reason ? left.point : []));
  const lists = [
    ...Object.entries(LEFT_OUT).flatMap(([reason, label]) => listed(label, leftFor(reason))),
    ...(unmatched[0] ? listed(`Not matched in ${nameOf(unmatched[0].remark.note)}`, unmatched) : []),
  ];
  return [
    ...lists,
    ...(lists.length > 0 ? ['Add one with `xr review --pick` or `xr review --remark WORDS`.'] : []),
    ...(similar && !similar.isSameSolution
      ? [`This is nearly the same as ${describeReply(similar)}. To start from your reply: xr review --reuse`]
      : []),
  ];
}

function listed(label: string, points: Point[]): string[] {
  const items = points.map(({ title, focus }) => `  ${title}${focus ? ` (line ${focus.line})` : ''}`);
  return items.length > 0 ? [[`${label}:`, ...items].join('\n')] : [];
}
