import { plural } from '../../../base/text/format.ts';
import type { BuiltSolution } from '../build/built-solution.ts';
import { sum } from '../conclude/statistics.ts';
import { isKnown, isNoisy, summarise } from '../conclude/summarise.ts';
import type { BenchResult } from '../result.ts';
import { startStopwatch } from './clock.ts';
import { runRounds } from './rounds.ts';
import { schedule } from './schedule.ts';
import { type MeasureOptions, NO_TIME, survey } from './survey.ts';

const LEAST_ROUNDS_SHARE = 0.5;

export type Measurement = Pick<
  BenchResult,
  | 'cases'
  | 'comparisons'
  | 'meanNs'
  | 'growth'
  | 'leftOut'
  | 'prints'
  | 'resolutionNs'
  | 'processes'
  | 'seconds'
  | 'noisy'
>;

/** Times built solutions on the same cases within the budget, and compares the first with each of the others. */
export async function measure(solutions: BuiltSolution[], options: MeasureOptions): Promise<Measurement> {
  const { resolutionNs, leastJobNs, warn } = options;
  const elapsed = startStopwatch();
  const { probed, growth, leftOut, prints } = await survey(solutions, options);
  const seconds = Math.max(options.seconds - elapsed(), options.seconds * LEAST_ROUNDS_SHARE);
  const startSeconds = sum(solutions.map((solution) => solution.startSeconds()));
  const plan = schedule(probed, { seconds, startSeconds, solutions: solutions.length, leastJobNs });
  const sides = { rivals: solutions.slice(1).map(({ identity }) => identity), resolutionNs };
  const rounds = await runRounds(solutions, plan, seconds, (series) => isKnown(series, sides));

  const figures = summarise(rounds.series, plan.tooSlow, sides);
  const noisy = isNoisy(figures.cases);
  if (noisy)
    warn('The machine is noisy: timings vary by over 10% between processes. Close other work, or raise --time.');
  if (plan.tooSlow.length > 0)
    warn(`Too slow to repeat, and so in no interval: ${plural(plan.tooSlow.length, 'case')}. Raise --time.`);
  return {
    ...figures,
    growth,
    leftOut: [...leftOut, ...rounds.leftOut, ...plan.surplus.map(({ name }) => ({ name, reason: NO_TIME }))],
    prints,
    resolutionNs,
    processes: rounds.count,
    seconds: elapsed(),
    noisy,
  };
}
