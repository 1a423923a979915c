import type { Evidence } from '../evidence/evidence.ts';
import type { Choice } from './choose.ts';
import type { Point } from './point.ts';
import type { Outline, Slot } from './slots.ts';

export function outlineOf({ praise, points }: Choice, { isFollowUp }: { isFollowUp?: boolean }): Outline {
  const opening: Outline = [
    { kind: 'greeting' },
    ...(praise ? [slotFor(praise)] : []),
    { kind: 'verdict', continues: true },
    { kind: 'progress' },
    { kind: 'time-limit' },
    { kind: 'failure' },
  ];
  return [
    ...(isFollowUp ? [] : opening),
    ...points.map(slotFor),
    { kind: 'speed' },
    { kind: 'layout' },
    // By itself, a closing would be no answer to a post.
    ...(isFollowUp && points.length === 0 ? [] : [{ kind: 'closing' } as const]),
  ];
}

function slotFor({ key, kind, applies }: Point): Slot {
  return { kind: 'point', key, applied: applies, continues: kind === 'praise' };
}

export function pointsIn(outline: Outline, { candidates }: Choice): Point[] {
  return outline.flatMap((slot) => (slot.kind === 'point' && candidates.find(({ key }) => key === slot.key)) || []);
}

/** Makes just these points, the new ones after those that were there, and keeps all else. */
export function withPoints(outline: Outline, points: Point[]): Outline {
  const isIn = (slots: Outline, wanted: string): boolean =>
    slots.some((slot) => slot.kind === 'point' && slot.key === wanted);
  const isEdited = outline.some(
    (slot) => slot.kind === 'own' || (slot.kind === 'point' && (slot.title ?? slot.wording)),
  );
  // Unless the mentor has worked on the text, the order is that of `points`.
  const kept = outline.filter(
    (slot) => slot.kind !== 'point' || (isEdited && points.some(({ key }) => key === slot.key)),
  );
  return points.reduce((slots, point) => {
    if (isIn(slots, point.key)) return slots;
    if (point.kind !== 'praise') return inserted(slots, endOfPoints(slots), slotFor(point));
    const verdict = slots.findIndex(({ kind }) => kind === 'verdict');
    return inserted(slots, verdict >= 0 ? verdict : Number(slots[0]?.kind === 'greeting'), slotFor(point));
  }, kept);
}

/** Finds room, in an outline that the mentor made, for what has been measured since. */
export function withNewEvidence(
  outline: Outline,
  { candidates }: Choice,
  fresh: Partial<Pick<Evidence, 'comparison' | 'measurements' | 'progress' | 'result'>>,
): Outline {
  let slots = outline;
  const has = (wanted: string): boolean =>
    slots.some((slot) => (slot.kind === 'point' ? slot.key : slot.kind) === wanted);
  const startOfBody = (): number => {
    const opening = slots.findLastIndex(({ kind }) => kind === 'greeting' || kind === 'verdict' || kind === 'progress');
    const next = slots.findIndex((slot, index) => index > opening && !slot.continues && slot.kind !== 'own');
    return next < 0 ? slots.length : next;
  };
  if (fresh.result?.xr.slow?.isNearLimit && !has('time-limit'))
    slots = inserted(slots, startOfBody(), { kind: 'time-limit' });
  if (fresh.progress && !has('progress')) slots = inserted(slots, startOfBody(), { kind: 'progress' });
  for (const point of candidates.filter(
    ({ kind }) => fresh.measurements?.some((one) => one.kind === kind) && !has(kind),
  ))
    slots = inserted(slots, point.kind === 'counterexample' ? startOfBody() : endOfPoints(slots), slotFor(point));
  return fresh.comparison && !has('speed') ? inserted(slots, endOfPoints(slots), { kind: 'speed' }) : slots;
}

export function withOwnWords(outline: Outline, words: Outline): Outline {
  return inserted(outline, endOfPoints(outline), ...words);
}

/** The start of the paragraph with the speed, the layout or the closing. */
function endOfPoints(outline: Outline): number {
  const end = outline.findIndex(({ kind }) => kind === 'speed' || kind === 'layout' || kind === 'closing');
  return end < 0
    ? outline.length
    : Math.max(
        outline.findLastIndex(({ continues }, index) => index <= end && !continues),
        0,
      );
}

function inserted(outline: Outline, index: number, ...slots: Outline): Outline {
  return outline.toSpliced(index, 0, ...slots);
}
