import type { TimingSettings } from '../build/build-all.ts';
import type { BuiltSolution, TimingJob } from '../build/built-solution.ts';
import { startStopwatch } from '../common/clock.ts';
import type { GrowthPoint } from '../common/result.ts';
import { classOf, judgeGrowth } from '../conclude/exponent.ts';
import { exponentSpread, fitExponent, fittedPoints, sum } from '../conclude/statistics.ts';

const FIRST_WAVE_SIZES = 3;
const MIN_CLEAR_POINTS = 6;
const MIN_WAVES = 4;
const MAX_PASSES = 2;
const MAX_RETIMINGS = 8;
const SMOOTH_EXPONENT_SPREAD = 0.1;
const QUICK_CALL_NS = 15e6;
// Curves that can all be named already get only this much of the time.
const POLISH_SHARE = 0.4;
const MIN_SECONDS = 1;
const REMEMBERED_FACTOR = 30;

/** One solution's climb through the sizes of one case. */
export interface Ladder {
  name: string;
  sizes: number[];
  /** The least times seen at each size. */
  timings: { size: number; warmNs: number; firstNs: number }[];
  points: GrowthPoint[];
  /** The solution keeps its answers between calls, so the points are first calls. */
  remembers?: boolean;
  /** Why it went no further, if not for want of time. */
  ending?: string;
}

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
  const { minJobNs: minNs } = settings;
  const elapsed = startStopwatch();
  const longestCallNs = Math.max((seconds * 1e9) / (8 * ladders.length), QUICK_CALL_NS);
  const ampleNs = Math.max((seconds * 1e9) / (3 * sum(ladders.map(({ sizes }) => sizes.length))), minNs);
  const waveSeconds = Math.max(seconds, MIN_SECONDS);
  const sizesThatCount = ({ points }: Ladder): number[] =>
    fittedPoints(points)
      .filter((point) => point.ns < (waveSeconds * 1e9) / 4)
      .map(({ size }) => size);

  async function wave(some: Ladder[], ns: number, choose: (ladder: Ladder) => number[]): Promise<boolean> {
    const jobs = some.flatMap((ladder) => choose(ladder).map((size) => ({ name: ladder.name, size, ns, ladder })));
    await runWave(solution, jobs, waveSeconds + (2 * jobs.length * ns) / 1e9);
    for (const ladder of some) drawCurve(ladder, settings);
    return jobs.length > 0;
  }

  async function ascend(some: Ladder[], ns: number, callNs: number): Promise<void> {
    for (let count = 0; count < MIN_WAVES || elapsed() < seconds; count++) {
      if (!(await wave(some, ns, (ladder) => nextSizes(ladder, callNs)))) return;
    }
  }

  await ascend(ladders, minNs, QUICK_CALL_NS);
  const unclear = (): Ladder[] => ladders.filter((ladder) => !isClear(ladder));
  const isUntold = ({ points }: Ladder): boolean => judgeGrowth(points).exponent === null;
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

type Rung = Required<TimingJob> & { ladder: Ladder };

async function runWave(solution: BuiltSolution, jobs: Rung[], seconds: number): Promise<void> {
  const outcomes = jobs.length > 0 ? await solution.run(jobs, seconds) : [];
  for (const [index, { ladder, size }] of jobs.entries()) {
    const outcome = outcomes[index];
    const known = ladder.timings.find((timing) => timing.size === size);
    if (known && outcome?.kind === 'timed') {
      known.warmNs = Math.min(known.warmNs, outcome.ns);
      known.firstNs = Math.min(known.firstNs, outcome.firstNs ?? 0);
    }
    if (known || !outcome || ladder.ending) continue;
    if (outcome.kind === 'timed') ladder.timings.push({ size, warmNs: outcome.ns, firstNs: outcome.firstNs ?? 0 });
    else if (outcome.kind === 'failed') ladder.ending = `at size ${size} ${outcome.reason}`;
    else if (outcome.ns > (seconds * 1e9) / 2) ladder.ending = `at size ${size} it was too slow`;
  }
}

function drawCurve(ladder: Ladder, { resolutionNs, coldCallNs }: TimingSettings): void {
  const top = ladder.timings.slice(-2);
  const [before = 0, last = 0] = top.map(({ firstNs }) => firstNs);
  // Warming up costs the same at every size, and work that is remembered grows.
  ladder.remembers =
    last > before &&
    top.every(
      ({ firstNs, warmNs }) => firstNs > Math.max(coldCallNs, REMEMBERED_FACTOR * Math.max(warmNs, resolutionNs)),
    );
  ladder.points = ladder.timings.map(({ size, warmNs, firstNs }) => ({
    size,
    // Below the resolution there is only noise, which must not pass for growth.
    ns: Math.max(ladder.remembers ? firstNs : warmNs, resolutionNs),
  }));
}

/** Smooth, of a whole power, and at the end of a quick climb. */
function isClear(ladder: Ladder): boolean {
  const exponent = fitExponent(ladder.points);
  if (exponent === null || ladder.points.length < MIN_CLEAR_POINTS) return false;
  return !isRough(ladder) && !classOf(exponent).isBetween && nextSizes(ladder, QUICK_CALL_NS).length === 0;
}

function isRough({ points }: Ladder): boolean {
  return fitExponent(points) !== null && exponentSpread(points) > SMOOTH_EXPONENT_SPREAD;
}

function nextSizes({ sizes, points, ending }: Ladder, longestCallNs: number): number[] {
  if (ending) return [];
  const last = points.at(-1);
  if (!last || points.length < FIRST_WAVE_SIZES) return sizes.slice(points.length, FIRST_WAVE_SIZES);
  const seen = Math.max(fitExponent(points) ?? 1, 1);
  return sizes.slice(points.length).filter((size, index) => {
    // Beyond the next step, allow for growth that has yet to show.
    const exponent = index === 0 ? seen : Math.max(seen + 0.5, points.length < MIN_CLEAR_POINTS ? 2 : 0);
    return last.ns * (size / last.size) ** exponent <= longestCallNs;
  });
}
