import type { Growth } from '../../../adapter/index.ts';
import type { GrowthCurve, GrowthPoint } from '../common/result.ts';
import { classOf, judgeGrowth } from './exponent.ts';
import { median, slopesBetween } from './statistics.ts';

/** Judges a curve against the growth that its job needs. */

export const NEEDS: Record<Growth, { exponent: number /** Follows "can be done in". */; time: string }> = {
  constant: { exponent: 0, time: 'constant time' },
  logarithmic: { exponent: 0.1, time: 'logarithmic time' },
  'square-root': { exponent: 0.5, time: 'square-root time' },
  linear: { exponent: 1, time: 'linear time' },
  linearithmic: { exponent: 1.1, time: 'n log n time' },
  quadratic: { exponent: 2, time: 'quadratic time' },
  cubic: { exponent: 3, time: 'cubic time' },
};

// Full caches and garbage collection steepen an honest curve by up to this much.
const INCIDENTAL_SLOPE = 0.35;
// They can also put a step into it, so a claim needs this many steep slopes in a row,
const STEEP_SLOPES = 3;
// each this far above the need,
const MIN_EXCESS_OF_EACH = 0.25;
// and their median this far. The classes below linear lie closer together.
const MIN_EXCESS = 0.55;
const MIN_EXCESS_BELOW_LINEAR = 0.35;

export interface Need {
  growth: Growth;
  /** Faster growth is not the student's to mend. */
  excused?: boolean;
}

/** The points by which growth is compared with the need: the largest, where fixed costs matter least. */
export function topPoints(points: GrowthPoint[]): GrowthPoint[] {
  return points.slice(-STEEP_SLOPES - 1);
}

/** The exponent at the top of the curve, if that surely is more than the job needs. */
export function excessiveExponent(points: GrowthPoint[], growth: Growth): number | undefined {
  const needed = NEEDS[growth].exponent;
  const slopes = slopesBetween(topPoints(points));
  if (slopes.length < STEEP_SLOPES || slopes.some((slope) => slope < needed + MIN_EXCESS_OF_EACH)) return undefined;
  const exponent = median(slopes);
  return exponent >= needed + (needed < 1 ? MIN_EXCESS_BELOW_LINEAR : MIN_EXCESS) ? exponent : undefined;
}

/** Whether the top of the curve is steep enough to be worth timing again, be it growth or an interruption. */
export function looksExcessive(points: GrowthPoint[], growth: Growth): boolean {
  const top = topPoints(points);
  const [overall = 0] = slopesBetween(top.filter((_, index) => index === 0 || index === top.length - 1));
  return top.length > STEEP_SLOPES && overall > NEEDS[growth].exponent + MIN_EXCESS_OF_EACH;
}

export function isAsNeeded({ exponent, needs }: Pick<GrowthCurve, 'exponent' | 'needs'>): boolean {
  if (exponent === null || !needs) return false;
  const excess = exponent - NEEDS[needs].exponent;
  return excess > -INCIDENTAL_SLOPE && excess <= (NEEDS[needs].exponent < 1 ? MIN_EXCESS_OF_EACH : INCIDENTAL_SLOPE);
}

export function judgeAgainstNeed(
  points: GrowthPoint[],
  need: Need | undefined,
): Pick<GrowthCurve, 'exponent' | 'words' | 'needs' | 'needless'> {
  const plain = judgeGrowth(points);
  if (!need) return plain;
  const needs = need.growth;
  const exponent = excessiveExponent(points, needs);
  if (exponent !== undefined) {
    return { exponent, words: classOf(exponent).words, needs, ...(!need.excused && { needless: true }) };
  }
  return isAsNeeded({ ...plain, needs })
    ? { ...plain, words: classOf(NEEDS[needs].exponent).words, needs }
    : { ...plain, needs };
}
