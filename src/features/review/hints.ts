import { nameOf } from '../notes/library.ts';
import type { Draft } from './draft.ts';
import type { Hit } from './match/find-hits.ts';
import type { Reason } from './points.ts';
import { describeReply } from './reuse/replies.ts';

const LEFT_OUT: Record<Reason, string> = {
  full: 'These apply too (--all adds them)',
  overlap: 'Covered by another remark',
  said: 'Still so, but said on an earlier iteration',
  untaught: 'Left out, as not known to be taught yet',
  failing: 'Left for when the tests pass',
};

/** The sections of the exercise's note that no pattern found, and that the draft does not hold. */
export function unmatchedIn({ candidates, points }: Draft): Hit[] {
  const isOpen = ({ remark, place }: Hit): boolean => remark.scope === 'exercise' && !remark.praise && !place;
  return candidates.filter((hit) => isOpen(hit) && !points.remarks.includes(hit));
}

/** What else the mentor might say, as lines for stderr. */
export function hintsFor(draft: Draft): string[] {
  const leftOut = draft.leftOut.filter(({ hit }) => !draft.points.remarks.includes(hit));
  const unmatched = unmatchedIn(draft);
  const lists = [
    ...Object.entries(LEFT_OUT).flatMap(([reason, label]) =>
      listed(
        label,
        leftOut.filter((left) => left.reason === reason).map(({ hit }) => hit),
      ),
    ),
    ...(unmatched[0] ? listed(`Not matched in ${nameOf(unmatched[0].remark.note)}`, unmatched) : []),
  ];
  const similar = draft.similar && !draft.similar.isSameSolution ? draft.similar : undefined;
  return [
    ...lists,
    ...(lists.length > 0 ? ['Add one with `xr review --pick` or `xr review --remark WORDS`.'] : []),
    ...(similar
      ? [`This is nearly the same as ${describeReply(similar)}. To start from your reply: xr review --reuse`]
      : []),
  ];
}

function listed(label: string, hits: Hit[]): string[] {
  const items = hits.map(({ remark, place }) => `  ${remark.title}${place ? ` (line ${place.line})` : ''}`);
  return items.length > 0 ? [[`${label}:`, ...items].join('\n')] : [];
}
