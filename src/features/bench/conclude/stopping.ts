import { estimateRatio, MIN_DIFFERENCE } from './statistics.ts';

/**
 * Looking after every round would multiply false claims, so an early look asks for far more than the last one does, as
 * in Haybittle and Peto's rule. From round `from`, the interval at `errorRate` must lie wholly beyond `factor`.
 */
const BOUNDARIES = [
  { from: 3, errorRate: 0.01, factor: 1.5 },
  { from: 4, errorRate: 0.01, factor: 1.25 },
  { from: 10, errorRate: 0.001, factor: MIN_DIFFERENCE },
];
const MIN_ROUNDS_ALONE = 5;
const PRECISION_ALONE = 1.1;

/** Whether further rounds would leave a comparison's verdict as it is. `claims` comparisons share the error rate. */
export function isSettled(logRatios: number[], claims: number): boolean {
  return BOUNDARIES.some(({ from, errorRate, factor }) => {
    if (logRatios.length < from) return false;
    const { low, high } = estimateRatio(logRatios, claims, errorRate);
    if (low === null || high === null) return false;
    const isSame = factor === MIN_DIFFERENCE && high < factor && low > 1 / factor;
    return low > factor || high < 1 / factor || isSame;
  });
}

/** Whether the time of a solution that has no rival is known well enough, from its logarithm in each round. */
export function isPrecise(logTimes: number[]): boolean {
  const { ratio, high } = estimateRatio(logTimes);
  return logTimes.length >= MIN_ROUNDS_ALONE && ratio !== null && high !== null && high / ratio < PRECISION_ALONE;
}
