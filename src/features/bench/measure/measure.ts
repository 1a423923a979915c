import { plural } from '../../../base/text/format.ts';
import type { BuiltSolution } from '../build/built-solution.ts';
import { startStopwatch } from '../common/clock.ts';
import { sentenceCaseName } from '../common/names.ts';
import type { BenchResult } from '../common/result.ts';
import { computeFigures, isDecided, isNoisy } from '../conclude/figures.ts';
import { sum } from '../conclude/statistics.ts';
import { runRounds } from './rounds.ts';
import { schedule } from './schedule.ts';
import { type MeasureOptions, NO_TIME } from './trial.ts';
import { trialRun } from './trial-run.ts';

const MIN_ROUNDS_SHARE = 0.5;

export type Measurement = Pick<
  BenchResult,
  | 'cases'
  | 'comparisons'
  | 'meanNs'
  | 'growth'
  | 'leftOut'
  | 'wrongAnswer'
  | 'prints'
  | 'resolutionNs'
  | 'processes'
  | 'seconds'
  | 'noisy'
>;

/** Times built solutions on the same cases within the budget, and compares the first with each of the others. */
export async function measure(solutions: BuiltSolution[], options: MeasureOptions): Promise<Measurement> {
  const { resolutionNs, minJobNs, warn } = options;
  const elapsed = startStopwatch();
  const { probed, growth, leftOut, prints, unfit, wrongAnswer } = await trialRun(solutions, options);
  if (unfit) {
    warn(`${sentenceCaseName(unfit.rival.identity)} is left out: ${unfit.reason}.`);
    const rest = await measure(
      solutions.filter((solution) => solution !== unfit.rival),
      options,
    );
    return {
      ...rest,
      leftOut: [{ name: unfit.rival.identity.name, reason: unfit.reason }, ...rest.leftOut],
      seconds: elapsed(),
    };
  }
  const seconds = Math.max(options.seconds - elapsed(), options.seconds * MIN_ROUNDS_SHARE);
  const startSeconds = sum(solutions.map((solution) => solution.startSeconds()));
  const plan = schedule(probed, { seconds, startSeconds, solutions: solutions.length, minJobNs });
  const sides = { rivals: solutions.slice(1).map(({ identity }) => identity), resolutionNs };
  const rounds = await runRounds(solutions, plan, seconds, (series) => isDecided(series, sides));

  const figures = computeFigures(rounds.series, plan.tooSlow, sides);
  const noisy = isNoisy(figures.cases);
  if (noisy)
    warn('The machine is noisy: timings vary by over 10% between processes. Close other work, or raise --time.');
  if (plan.tooSlow.length > 0)
    warn(`Too slow to repeat, and so timed once: ${plural(plan.tooSlow.length, 'case')}. Raise --time.`);
  return {
    ...figures,
    growth,
    leftOut: [...leftOut, ...rounds.leftOut, ...plan.surplus.map(({ name }) => ({ name, reason: NO_TIME }))],
    wrongAnswer,
    prints,
    resolutionNs,
    processes: rounds.count,
    seconds: elapsed(),
    noisy,
  };
}
