import { plural } from '../../../base/text/format.ts';
import type { BuiltSolution } from '../build/built-solution.ts';
import { sum } from '../conclude/statistics.ts';
import { compare, isNoisy, summariseCase, summariseSlowCase } from '../conclude/summarise.ts';
import type { BenchResult } from '../result.ts';
import { startStopwatch } from './clock.ts';
import { runRounds } from './rounds.ts';
import { schedule } from './schedule.ts';
import { type MeasureOptions, NO_TIME, survey } from './survey.ts';

const LEAST_ROUNDS_SHARE = 0.5;

export type Measurement = Pick<
  BenchResult,
  'cases' | 'comparisons' | 'growth' | 'leftOut' | 'processes' | 'seconds' | 'noisy'
>;

/** Times built solutions on the same cases within the budget, and compares the first with each of the others. */
export async function measure(solutions: BuiltSolution[], options: MeasureOptions): Promise<Measurement> {
  const { resolutionNs, leastJobNs, warn } = options;
  const elapsed = startStopwatch();
  const { probed, growth, leftOut } = await survey(solutions, options);
  const seconds = Math.max(options.seconds - elapsed(), options.seconds * LEAST_ROUNDS_SHARE);
  const startSeconds = sum(solutions.map((solution) => solution.startSeconds()));
  const plan = schedule(probed, { seconds, startSeconds, solutions: solutions.length, leastJobNs });
  const rounds = await runRounds(solutions, plan, seconds);

  const rivals = solutions.slice(1).map(({ identity }) => identity);
  const claims = rounds.series.length * rivals.length;
  const slow = plan.tooSlow.map((item) => summariseSlowCase(item, rivals));
  const cases = [...rounds.series.map((series) => summariseCase(series, rivals, claims, resolutionNs)), ...slow];
  const noisy = isNoisy(cases);
  if (noisy)
    warn('The machine is noisy: timings vary by over 10% between processes. Close other work, or raise --time.');
  if (slow.length > 0) warn(`Too slow to repeat, and so in no interval: ${plural(slow.length, 'case')}. Raise --time.`);
  return {
    cases,
    comparisons: compare(rounds.series, slow, rivals, resolutionNs),
    growth,
    leftOut: [...leftOut, ...rounds.leftOut, ...plan.surplus.map(({ name }) => ({ name, reason: NO_TIME }))],
    processes: rounds.count,
    seconds: elapsed(),
    noisy,
  };
}
