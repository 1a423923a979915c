import type { BenchVerdict, GrowthPoint, Ratio } from '../common/result.ts';

/** Two builds of the same code can differ by a few percent, so the whole interval must lie beyond this. */
export const MIN_DIFFERENCE = 1.03;
const ERROR_RATE = 0.05;
const TRIMMED_SHARE = 0.2;
// With fewer observations, trimming leaves so few that the interval says nothing.
const MIN_OBSERVATIONS_TO_TRIM = 7;
export const MIN_OBSERVATIONS = 3;
const MIN_POINTS = 3;
const MIN_FITTED_POINTS = 4;
const MAX_FITTED_POINTS = 6;

// Every look at the rounds so far asks for the same few.
const knownTs = new Map<string, number>();

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: number[]): number {
  return sum(values) / values.length;
}

export function geometricMean(values: number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

/** How many times apart two amounts are, whichever is the larger, from their ratio. */
export function foldOf(ratio: number): number {
  return Math.max(ratio, 1 / ratio);
}

export function median(values: number[]): number {
  const middle = (values.length - 1) / 2;
  return mean(ascending(values).slice(Math.floor(middle), Math.ceil(middle) + 1));
}

export function lowerQuartile(values: number[]): number {
  return ascending(values)[Math.floor((values.length - 1) / 4)] ?? Number.NaN;
}

export function medianDeviation(values: number[]): number {
  const centre = median(values);
  return median(values.map((value) => Math.abs(value - centre)));
}

function ascending(values: number[]): number[] {
  return values.toSorted((a, b) => a - b);
}

/**
 * The ratio behind some log ratios, one for each round: their trimmed mean, with Tukey and McLaughlin's interval,
 * which a disturbed round does not stretch. `claims` intervals all hold, but for `errorRate` (Bonferroni).
 */
export function estimateRatio(logRatios: number[], claims = 1, errorRate: number = ERROR_RATE): Ratio {
  const count = logRatios.length;
  const unknown: Ratio = { ratio: null, low: null, high: null, verdict: 'inconclusive' };
  if (count === 0) return unknown;
  const cut = count < MIN_OBSERVATIONS_TO_TRIM ? 0 : Math.floor(count * TRIMMED_SHARE);
  const kept = ascending(logRatios).slice(cut, count - cut);
  const centre = mean(kept);
  if (count < MIN_OBSERVATIONS) return { ...unknown, ratio: Math.exp(centre) };

  const winsorised = logRatios.map((value) => Math.min(Math.max(value, Math.min(...kept)), Math.max(...kept)));
  const winsorisedMean = mean(winsorised);
  const squares = sum(winsorised.map((value) => (value - winsorisedMean) ** 2));
  const standardError = Math.sqrt(squares / (kept.length * (kept.length - 1)));
  const margin = standardError * studentT(1 - errorRate / claims, kept.length - 1);
  const [low, high] = [Math.exp(centre - margin), Math.exp(centre + margin)];
  return { ratio: Math.exp(centre), low, high, verdict: verdictFor(low, high) };
}

/** The same estimate around another figure for the ratio. Its interval can only grow. */
export function withRatio(estimate: Ratio, ratio: number): Ratio {
  if (estimate.low === null || estimate.high === null) return { ...estimate, ratio };
  const [low, high] = [Math.min(estimate.low, ratio), Math.max(estimate.high, ratio)];
  return { ratio, low, high, verdict: verdictFor(low, high) };
}

function verdictFor(low: number, high: number): BenchVerdict {
  if (low > MIN_DIFFERENCE) return 'slower';
  return high < 1 / MIN_DIFFERENCE ? 'faster' : 'inconclusive';
}

/** The t for which Student's distribution has this much probability between -t and t. */
export function studentT(confidence: number, degrees: number): number {
  const key = `${confidence} ${degrees}`;
  const t = knownTs.get(key) ?? integrateT(confidence, degrees);
  knownTs.set(key, t);
  return t;
}

function integrateT(confidence: number, degrees: number): number {
  // With t = √degrees · tan(angle), the density is proportional to cos(angle)^(degrees - 1) on a finite range.
  const steps = 1000;
  const step = Math.PI / 2 / steps;
  const slices = Array.from({ length: steps }, (_, index) => Math.cos((index + 0.5) * step) ** (degrees - 1));
  let missing = confidence * sum(slices);
  let angle = 0;
  for (const slice of slices) {
    angle += step * Math.min(missing / slice, 1);
    missing -= slice;
    if (missing <= 0) break;
  }
  return Math.sqrt(degrees) * Math.tan(angle);
}

/** The largest sizes, since fixed costs rule the small ones. */
export function fittedPoints(points: GrowthPoint[]): GrowthPoint[] {
  return points.slice(-Math.min(Math.max(Math.ceil(points.length / 2), MIN_FITTED_POINTS), MAX_FITTED_POINTS));
}

/** The median slope between neighbouring points on log scales, which one step, as from a full cache, does not move. */
export function fitExponent(points: GrowthPoint[]): number | null {
  if (points.length < MIN_POINTS) return null;
  return median(slopesBetween(fittedPoints(points)));
}

/** How far the slopes lie from their median, with one step forgiven. A median deviation would miss a zigzag. */
export function exponentSpread(points: GrowthPoint[]): number {
  const slopes = slopesBetween(fittedPoints(points));
  const middle = median(slopes);
  return slopes.map((slope) => Math.abs(slope - middle)).sort((a, b) => b - a)[1] ?? 0;
}

export function slopesBetween(points: GrowthPoint[]): number[] {
  return points.slice(1).map((to, index) => {
    const from = points[index] ?? to;
    return Math.log(to.ns / from.ns) / Math.log(to.size / from.size);
  });
}
