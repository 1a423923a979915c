import type { Growth, Sized } from '../../../adapter/index.ts';
import type { GrowthCurve, GrowthPoint } from '../common/result.ts';
import { classOf, judgeGrowth } from './exponent.ts';
import { fittedPoints, mean, median, slopesBetween } from './statistics.ts';

/** Judges a curve against the growth that its job needs. */

interface NeededGrowth {
  exponent: number;
  /** Full caches and garbage collection steepen an honest curve as far as this. */
  honestUpTo: number;
  /** Nothing is claimed of a curve between the two. */
  excessiveFrom: number;
  /** Follows "can be done in". */
  time: string;
}

export const NEEDS: Record<Growth, NeededGrowth> = {
  constant: { exponent: 0, honestUpTo: 0.25, excessiveFrom: 0.4, time: 'constant time' },
  logarithmic: { exponent: 0, honestUpTo: 0.25, excessiveFrom: 0.4, time: 'logarithmic time' },
  'square-root': { exponent: 0.5, honestUpTo: 0.7, excessiveFrom: 0.85, time: 'square-root time' },
  linear: { exponent: 1, honestUpTo: 1.3, excessiveFrom: 1.55, time: 'linear time' },
  linearithmic: { exponent: 1, honestUpTo: 1.3, excessiveFrom: 1.6, time: 'n log n time' },
  'linear-by-square-root': { exponent: 1.5, honestUpTo: 1.7, excessiveFrom: 1.87, time: 'n√n time' },
  quadratic: { exponent: 2, honestUpTo: 2.3, excessiveFrom: 2.6, time: 'quadratic time' },
  cubic: { exponent: 3, honestUpTo: 3.3, excessiveFrom: 3.6, time: 'cubic time' },
};

// A full cache can put a step into an honest curve, so a claim needs this many steep slopes.
const STEEP_SLOPES = 3;
// Sizes that lie close together give steep slopes by chance, so the time must also be this many times what is needed.
const MIN_EXCESS_FACTOR = 2;
// Fixed costs flatten a curve by up to this much.
const MAX_SHORTFALL = 0.3;

export type Need = Pick<Sized<[]>, 'growth' | 'excused' | 'hint'>;

/** The points by which growth is compared with the need: the largest, where fixed costs matter least. */
export function topPoints(points: GrowthPoint[]): GrowthPoint[] {
  return points.slice(-STEEP_SLOPES - 1);
}

/** The exponent at the top of the curve, if that surely is more than the job needs. */
export function excessiveExponent(points: GrowthPoint[], growth: Growth): number | undefined {
  const { exponent: needed, honestUpTo, excessiveFrom } = NEEDS[growth];
  const slopes = slopesBetween(points.slice(-STEEP_SLOPES - 2));
  const top = slopes.slice(-STEEP_SLOPES);
  const { sizes, times } = spanOfTop(points);
  if (top.length < STEEP_SLOPES || times < MIN_EXCESS_FACTOR * sizes ** needed) return undefined;
  // Fixed costs hold the lower slopes back, so the last two may be nearer the truth.
  if (Math.min(...top) >= honestUpTo && median(top) >= excessiveFrom)
    return Math.max(median(top), Math.min(...top.slice(-2)));
  // A rough curve is as sure if it is still steep without its steepest step.
  const withoutStep = slopes.toSorted((a, b) => a - b).slice(0, -1);
  return withoutStep.length >= STEEP_SLOPES && mean(withoutStep) >= excessiveFrom ? mean(slopes) : undefined;
}

/** Whether the top of the curve is steep enough to be worth timing again, be it growth or an interruption. */
export function looksExcessive(points: GrowthPoint[], growth: Growth): boolean {
  const { sizes, times } = spanOfTop(points);
  return points.length > STEEP_SLOPES && times > sizes ** NEEDS[growth].honestUpTo;
}

/** By what factors the size and the time grow over the top points. */
function spanOfTop(points: GrowthPoint[]): { sizes: number; times: number } {
  const [from, to] = [topPoints(points)[0], points.at(-1)];
  return from && to ? { sizes: to.size / from.size, times: to.ns / from.ns } : { sizes: 1, times: 1 };
}

export function isAsNeeded({ exponent, needs }: Pick<GrowthCurve, 'exponent' | 'needs'>): boolean {
  if (exponent === null || !needs) return false;
  return exponent > NEEDS[needs].exponent - MAX_SHORTFALL && exponent <= NEEDS[needs].honestUpTo;
}

export function judgeAgainstNeed(
  points: GrowthPoint[],
  needs: Growth | undefined,
): Pick<GrowthCurve, 'exponent' | 'words' | 'needs' | 'needless'> {
  const plain = judgeGrowth(points);
  if (!needs) return plain;
  const exponent = excessiveExponent(points, needs);
  if (exponent !== undefined) return { exponent, words: classOf(exponent).words, needs, needless: true };
  // Noise between neighbours leaves the slope from end to end alone, and that is enough to see that nothing is amiss.
  const [overall = null] = slopesBetween(
    fittedPoints(points).filter((_, index, all) => index % (all.length - 1) === 0),
  );
  const fallback = points.length > STEEP_SLOPES && !looksExcessive(points, needs) ? overall : null;
  const fitting = [plain.exponent, fallback].find((one) => isAsNeeded({ exponent: one, needs }));
  return fitting === undefined
    ? { ...plain, needs }
    : { exponent: fitting, words: classOf(NEEDS[needs].exponent).words, needs };
}
