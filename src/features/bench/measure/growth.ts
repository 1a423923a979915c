import type { BuiltSolution } from '../build/built-solution.ts';
import type { TimingSettings } from '../build/timing-settings.ts';
import { startStopwatch } from '../common/clock.ts';
import { classOf } from '../conclude/exponent.ts';
import { isAsNeeded, judgeAgainstNeed, NEEDS } from '../conclude/needed-growth.ts';
import { exponentSpread, fitExponent, fittedPoints, sum } from '../conclude/statistics.ts';
import { type Ladder, nextSizes, QUICK_CALL_NS, runWave, WAVES_FOR_A_CLIMB } from './ladder.ts';
import { confirmSteepCurves } from './quick-climb.ts';

const MIN_CLEAR_POINTS = 6;
// A compiler that has warmed up on one size needs little time for the next.
const MAX_QUICK_JOB_NS = 10e6;
const MAX_PASSES = 2;
const MAX_RETIMINGS = 8;
const SMOOTH_EXPONENT_SPREAD = 0.1;
// Curves that can all be named already get only this much of the time.
const POLISH_SHARE = 0.4;
const MIN_SECONDS = 2;

/**
 * Times sized cases at growing sizes, in a few waves of one process each. A wave climbs as far as the points so far
 * suggest is safe, so a quadratic solution stops sooner than a linear one. Only a curve that a quick climb leaves
 * unclear gets the rest of the time.
 */
export async function climb(
  solution: BuiltSolution,
  ladders: Ladder[],
  seconds: number,
  settings: TimingSettings,
): Promise<void> {
  const minNs = Math.min(settings.minJobNs, MAX_QUICK_JOB_NS);
  const elapsed = startStopwatch();
  const longestCallNs = Math.max((seconds * 1e9) / (8 * ladders.length), QUICK_CALL_NS);
  const ampleNs = Math.max((seconds * 1e9) / (3 * sum(ladders.map(({ sizes }) => sizes.length))), minNs);
  const waveSeconds = Math.max(seconds, MIN_SECONDS);
  const sizesThatCount = ({ points }: Ladder): number[] =>
    fittedPoints(points)
      .filter((point) => point.ns < (waveSeconds * 1e9) / 4)
      .map(({ size }) => size);

  const wave = (some: Ladder[], ns: number, choose: (ladder: Ladder) => number[]): Promise<boolean> =>
    runWave(solution, some, choose, { ...settings, jobNs: ns, seconds: waveSeconds });

  async function ascend(some: Ladder[], ns: number, callNs: number): Promise<void> {
    for (let count = 0; count < WAVES_FOR_A_CLIMB || elapsed() < seconds; count++) {
      if (!(await wave(some, ns, (ladder) => nextSizes(ladder, callNs)))) return;
    }
  }

  await ascend(ladders, minNs, QUICK_CALL_NS);
  await confirmSteepCurves(solution, ladders, { ...settings, jobNs: minNs, seconds: waveSeconds });
  const unclear = (): Ladder[] => ladders.filter((ladder) => !isClear(ladder));
  const hasTime = (): boolean => elapsed() < seconds * (ladders.some(isUntold) ? 1 : POLISH_SHARE);
  for (let pass = 0; pass < MAX_PASSES && (hasTime() || (pass === 0 && ladders.some(isUntold))); pass++) {
    // One interruption would bend the curve or end the climb early, so the points that count are timed again.
    await wave(unclear(), pass === 0 ? minNs : ampleNs, sizesThatCount);
    if (hasTime()) await ascend(unclear(), ampleNs, longestCallNs);
  }
  for (let count = 0; count < MAX_RETIMINGS && hasTime(); count++) {
    await wave(unclear().filter(isRough), Math.max(ampleNs / 4, minNs), sizesThatCount);
  }
}

/** Judged against its need; or without one, smooth, of a whole power, and at the end of a quick climb. */
function isClear(ladder: Ladder): boolean {
  if (ladder.need) return !isUntold(ladder);
  const exponent = fitExponent(ladder.points);
  if (exponent === null || ladder.points.length < MIN_CLEAR_POINTS) return false;
  return !isRough(ladder) && !classOf(exponent).isBetween && nextSizes(ladder, QUICK_CALL_NS).length === 0;
}

function isUntold({ need, points }: Ladder): boolean {
  const judged = judgeAgainstNeed(points, need?.growth);
  if (judged.exponent === null) return true;
  return need !== undefined && !judged.needless && !isAsNeeded(judged) && judged.exponent > NEEDS[need.growth].exponent;
}

function isRough({ points }: Ladder): boolean {
  return fitExponent(points) !== null && exponentSpread(points) > SMOOTH_EXPONENT_SPREAD;
}
