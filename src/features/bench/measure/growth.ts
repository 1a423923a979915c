import type { BuiltSolution, Job } from '../build/built-solution.ts';
import { exponentSpread, fitExponent, fittedPoints, sum } from '../conclude/statistics.ts';
import type { Growth, GrowthPoint } from '../result.ts';
import { startStopwatch } from './clock.ts';

const FIRST_WAVE_SIZES = 3;
const LEAST_WAVES = 4;
const MOST_PASSES = 2;
const MOST_RETIMINGS = 8;
const SMOOTH_EXPONENT_SPREAD = 0.1;
const MOST_EXPONENT_SPREAD = 0.3;
const LEAST_LONGEST_CALL_NS = 20e6;
const LEAST_SECONDS = 1;

const WORDS: [below: number, words: string][] = [
  [0.25, 'about constant, or logarithmic'],
  [0.75, 'less than linear'],
  [1.35, 'about linear'],
  [1.7, 'between linear and quadratic'],
  [2.4, 'about quadratic'],
  [2.7, 'between quadratic and cubic'],
  [3.5, 'about cubic'],
  [Infinity, 'worse than cubic, perhaps exponential'],
];

/** One solution's climb through the sizes of one case. */
export interface Ladder {
  name: string;
  sizes: number[];
  points: GrowthPoint[];
  /** Why it went no further, if not for want of time. */
  ending?: string;
}

/**
 * Times sized cases at growing sizes, in a few waves of one process each. A wave climbs as far as the points so far
 * suggest is safe, so a quadratic solution stops sooner than a linear one.
 */
export async function climb(
  solution: BuiltSolution,
  ladders: Ladder[],
  seconds: number,
  leastNs: number,
): Promise<void> {
  const elapsed = startStopwatch();
  const longestCallNs = Math.max((seconds * 1e9) / (8 * ladders.length), LEAST_LONGEST_CALL_NS);
  const ns = Math.max((seconds * 1e9) / (3 * sum(ladders.map(({ sizes }) => sizes.length))), leastNs);
  const jobsFor = (choose: (ladder: Ladder) => number[]): Rung[] =>
    ladders.flatMap((ladder) => choose(ladder).map((size) => ({ name: ladder.name, size, ns, ladder })));
  const waveSeconds = Math.max(seconds, LEAST_SECONDS);
  const run = (jobs: Rung[]): Promise<void> => runWave(solution, jobs, waveSeconds + (2 * jobs.length * ns) / 1e9);
  const sizesThatCount = ({ points }: Ladder): number[] =>
    fittedPoints(points)
      .filter((point) => point.ns < (waveSeconds * 1e9) / 4)
      .map(({ size }) => size);

  for (let pass = 0; pass < MOST_PASSES && (pass === 0 || elapsed() < seconds); pass++) {
    for (let wave = 0; wave < LEAST_WAVES || elapsed() < seconds; wave++) {
      const jobs = jobsFor((ladder) => nextSizes(ladder, longestCallNs));
      if (jobs.length === 0) break;
      await run(jobs);
    }
    // One interruption would bend the curve or end the climb early, so the points that count are timed again.
    await run(jobsFor(sizesThatCount));
  }
  for (let count = 0; count < MOST_RETIMINGS && elapsed() < seconds; count++) {
    const jobs = jobsFor((ladder) => (isRough(ladder) ? sizesThatCount(ladder) : []));
    await run(jobs.map((job) => ({ ...job, ns: Math.max(ns / 4, leastNs) })));
  }
}

type Rung = Required<Job> & { ladder: Ladder };

async function runWave(solution: BuiltSolution, jobs: Rung[], seconds: number): Promise<void> {
  const outcomes = jobs.length > 0 ? await solution.run(jobs, seconds) : [];
  for (const [index, { ladder, size }] of jobs.entries()) {
    const outcome = outcomes[index];
    const known = ladder.points.find((point) => point.size === size);
    if (known && outcome?.kind === 'timed') known.ns = Math.min(known.ns, outcome.ns);
    if (known || !outcome || ladder.ending) continue;
    if (outcome.kind === 'timed') ladder.points.push({ size, ns: outcome.ns });
    else if (outcome.kind === 'failed') ladder.ending = `at size ${size} ${outcome.reason}`;
    else if (outcome.ns > (seconds * 1e9) / 2) ladder.ending = `at size ${size} it was too slow`;
  }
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
    const exponent = index === 0 ? seen : Math.max(seen + 0.5, 2);
    return last.ns * (size / last.size) ** exponent <= longestCallNs;
  });
}

export function describeGrowth({ name, points }: Ladder, solution: string): Growth {
  return { name, solution, points, ...judgeGrowth(points) };
}

function judgeGrowth(points: GrowthPoint[]): Pick<Growth, 'exponent' | 'words'> {
  const exponent = fitExponent(points);
  if (exponent === null) return { exponent, words: 'too few sizes to tell' };
  // Exponential growth bends upwards by nature, so a steep curve is allowed more.
  if (exponentSpread(points) > (exponent > 4 ? exponent / 3 : MOST_EXPONENT_SPREAD)) {
    return { exponent: null, words: 'too uneven to tell' };
  }
  return { exponent, words: WORDS.find(([below]) => exponent < below)?.[1] ?? '' };
}
