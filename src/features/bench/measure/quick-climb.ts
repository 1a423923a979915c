import type { BuiltSolution } from '../build/built-solution.ts';
import type { TimingSettings } from '../build/timing-settings.ts';
import { classOf } from '../conclude/exponent.ts';
import { excessiveExponent, looksExcessive, topPoints } from '../conclude/needed-growth.ts';
import {
  type Ladder,
  ladderFor,
  nextSizes,
  QUICK_CALL_NS,
  runWave,
  WAVES_FOR_A_CLIMB,
  type WaveOptions,
} from './ladder.ts';

const JOB_NS = 1.5e6;
const MAX_WARM_UP_NS = 20e6;
const MAX_RETIMED_CALL_NS = 100e6;
const PATIENCE_SECONDS = 3;

/**
 * Climbs each sized case once. Only a curve that looks steeper than its job needs is timed again, in further processes.
 * The work is bounded, and not the time, so a busy machine takes longer and gives the same answer.
 */
export async function quickClimb(solution: BuiltSolution, settings: TimingSettings): Promise<Ladder[]> {
  const ladders = solution.cases.map((item) => ladderFor(item));
  const minJobNs = Math.min(settings.minJobNs, MAX_WARM_UP_NS);
  const options = { ...settings, minJobNs, jobNs: JOB_NS, seconds: PATIENCE_SECONDS };
  for (let wave = 0; wave < WAVES_FOR_A_CLIMB; wave++) {
    if (!(await runWave(solution, ladders, (ladder) => nextSizes(ladder, QUICK_CALL_NS), options))) break;
  }
  await confirmSteepCurves(solution, ladders, options);
  return ladders;
}

/** A claim of needless growth must hold in further processes. */
export async function confirmSteepCurves(
  solution: BuiltSolution,
  ladders: Ladder[],
  options: WaveOptions,
): Promise<void> {
  await runWave(solution, ladders, (ladder) => sizesInDoubt(ladder, true), options);
  // A large linear cost holds a quadratic curve back for longer, so one that is still between classes goes on once more.
  await runWave(solution, ladders.filter(isBetweenClasses), (ladder) => sizesInDoubt(ladder, true), options);
  // The last process tries no new size, so that every point has been timed twice.
  await runWave(solution, ladders, (ladder) => sizesInDoubt(ladder, false), options);
}

function isBetweenClasses({ need, points }: Ladder): boolean {
  const exponent = need && excessiveExponent(points, need.growth);
  return exponent !== undefined && classOf(exponent).isBetween === true;
}

function sizesInDoubt(ladder: Ladder, mayGoHigher: boolean): number[] {
  const { need, points } = ladder;
  if (!need || !looksExcessive(points, need.growth)) return [];
  // The size below the top ones takes the warm-up.
  const known = points.slice(-topPoints(points).length - 1).filter(({ ns }) => ns < MAX_RETIMED_CALL_NS);
  const exponent = excessiveExponent(points, need.growth);
  const isUndecided = exponent === undefined || classOf(exponent).isBetween;
  return [
    ...known.map(({ size }) => size),
    ...(isUndecided && mayGoHigher ? nextSizes(ladder, MAX_RETIMED_CALL_NS).slice(0, 1) : []),
  ];
}
