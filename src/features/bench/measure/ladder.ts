import type { BuiltSolution, JobOutcome } from '../build/built-solution.ts';
import type { ListedCase } from '../build/protocol.ts';
import { sizesFor } from '../build/sizes.ts';
import type { TimingSettings } from '../build/timing-settings.ts';
import type { GrowthPoint } from '../common/result.ts';
import { fitExponent, sum } from '../conclude/statistics.ts';

/** A first climb goes as far as calls of this length, */
export const QUICK_CALL_NS = 15e6;
/** and takes at most this many processes to get there. */
export const WAVES_FOR_A_CLIMB = 7;
const FIRST_WAVE_SIZES = 3;
const POINTS_FOR_A_TREND = 6;
const REMEMBERED_FACTOR = 30;
// The smaller sizes have done the loading, so even a JVM's first call is late by no more than this.
const MAX_COLD_CALL_NS = 0.5e6;

/** One solution's climb through the sizes of one case. */
export interface Ladder extends ListedCase {
  sizes: number[];
  /** The least times seen at each size. */
  timings: { size: number; warmNs: number; firstNs: number }[];
  points: GrowthPoint[];
  /** The solution keeps its answers between calls, so the points are first calls. */
  remembers?: boolean;
  /** Why it went no further, if not for want of time. */
  ending?: string;
  /** The size at which its answer was wrong. */
  wrongAt?: number;
}

export interface WaveOptions extends Pick<TimingSettings, 'resolutionNs' | 'coldCallNs' | 'minJobNs'> {
  jobNs: number;
  /** How long the process may take beyond its jobs. */
  seconds: number;
}

export function ladderFor(item: ListedCase, customText = ''): Ladder {
  return { ...item, sizes: item.sizes ?? sizesFor(item.name, customText), timings: [], points: [] };
}

/** Times the sizes that `choose` gives for each ladder, in one process. False if it gave none. */
export async function runWave(
  solution: BuiltSolution,
  ladders: Ladder[],
  choose: (ladder: Ladder) => number[],
  options: WaveOptions,
): Promise<boolean> {
  const { jobNs, minJobNs } = options;
  const jobs = ladders.flatMap((ladder) =>
    // The first size warms the code up for the others.
    choose(ladder).map((size, index) => ({
      name: ladder.name,
      size,
      ns: Math.max(jobNs, index === 0 ? minJobNs : 0),
      ladder,
    })),
  );
  if (jobs.length === 0) return false;
  const seconds = options.seconds + (2 * sum(jobs.map(({ ns }) => ns))) / 1e9;
  const outcomes = await solution.run(jobs, seconds);
  for (const [index, { ladder, size }] of jobs.entries()) record(ladder, size, outcomes[index], seconds);
  for (const ladder of ladders) drawCurve(ladder, options);
  return true;
}

function record(ladder: Ladder, size: number, outcome: JobOutcome | undefined, seconds: number): void {
  const known = ladder.timings.find((timing) => timing.size === size);
  if (known && outcome?.kind === 'timed') {
    known.warmNs = Math.min(known.warmNs, outcome.ns);
    known.firstNs = Math.min(known.firstNs, outcome.firstNs ?? 0);
  }
  if (known || !outcome || ladder.ending) return;
  if (outcome.kind === 'timed') ladder.timings.push({ size, warmNs: outcome.ns, firstNs: outcome.firstNs ?? 0 });
  else if (outcome.kind === 'failed') ladder.ending = `at size ${size} ${outcome.reason}`;
  else if (outcome.ns > (seconds * 1e9) / 2) ladder.ending = `at size ${size} it was too slow`;
  if (outcome.kind === 'failed' && outcome.isWrong) ladder.wrongAt = size;
}

function drawCurve(ladder: Ladder, { resolutionNs, coldCallNs }: WaveOptions): void {
  // A long first call is not repeated, and so shows nothing.
  const top = ladder.timings.filter(({ firstNs, warmNs }) => firstNs !== warmNs).slice(-2);
  const [before = Infinity, last = 0] = top.map(({ firstNs }) => firstNs);
  // Warming up costs the same at every size, and work that is remembered grows.
  ladder.remembers =
    last > before &&
    top.every(
      ({ firstNs, warmNs }) =>
        firstNs > Math.max(Math.min(coldCallNs, MAX_COLD_CALL_NS), REMEMBERED_FACTOR * Math.max(warmNs, resolutionNs)),
    );
  ladder.points = ladder.timings.map(({ size, warmNs, firstNs }) => ({
    size,
    // Below the resolution there is only noise, which must not pass for growth.
    ns: Math.max(ladder.remembers ? firstNs : warmNs, resolutionNs),
  }));
}

/** The sizes that the points so far suggest are safe to try. */
export function nextSizes({ sizes, points, ending }: Ladder, longestCallNs: number): number[] {
  if (ending) return [];
  const last = points.at(-1);
  if (!last || points.length < FIRST_WAVE_SIZES) return sizes.slice(points.length, FIRST_WAVE_SIZES);
  const seen = Math.max(fitExponent(points) ?? 1, 1);
  return sizes.slice(points.length).filter((size, index) => {
    // Beyond the next step, allow for growth that has yet to show.
    const exponent = index === 0 ? seen : Math.max(seen + 0.5, points.length < POINTS_FOR_A_TREND ? 2 : 0);
    return last.ns * (size / last.size) ** exponent <= longestCallNs;
  });
}
