import type { LeftOutCase } from '../../../adapter/index.ts';
import { progress } from '../../../base/terminal/output.ts';
import type { BuiltSolution, TimingJob } from '../build/built-solution.ts';
import { startStopwatch } from '../common/clock.ts';
import type { Series } from '../common/observations.ts';
import { MIN_OBSERVATIONS, sum } from '../conclude/statistics.ts';
import { costOf, MIN_SLOW_ROUNDS, type Schedule } from './schedule.ts';

const MAX_ROUNDS = 120;
const PATIENCE_SECONDS = 10;

export interface Rounds {
  series: Series[];
  count: number;
  leftOut: LeftOutCase[];
}

/**
 * Gives every solution one fresh process in each round, so that drift falls on all alike, until the answer is known or
 * the time is up.
 */
export async function runRounds(
  solutions: BuiltSolution[],
  plan: Schedule,
  seconds: number,
  isDecided: (series: Series[]) => boolean,
): Promise<Rounds> {
  const all = plan.repeated.map((item): Series => ({ ...item, observed: solutions.map(() => []) }));
  const working = (): Series[] => all.filter(({ failure }) => failure === undefined);
  const elapsed = startStopwatch();

  function wantsAnother(count: number): boolean {
    if (count < MIN_OBSERVATIONS) return true;
    const hasTime = count < MAX_ROUNDS && elapsed() * (1 + 1 / count) < seconds;
    return (hasTime || count < MIN_SLOW_ROUNDS) && !isDecided(working());
  }

  let count = 0;
  for (; working().length > 0 && wantsAnother(count); count++) {
    progress(`Timing: round ${count + 1}, at most ${Math.max(Math.ceil(seconds - elapsed()), 1)} s to go…`);
    const turns = [...solutions.entries()];
    for (const [side, solution] of count % 2 === 0 ? turns : turns.toReversed()) {
      for (const together of processesFor(working(), count)) await takeTurn(solution, side, together, plan.jobNs);
    }
  }
  const leftOut = all.flatMap(({ name, failure }) => (failure === undefined ? [] : { name, reason: failure }));
  return { series: working(), count, leftOut };
}

/** The first case of a process pays for what is left of the warm-up, so each round starts with another. */
function processesFor(series: Series[], round: number): Series[][] {
  const warm = series.filter(({ afresh }) => !afresh);
  const first = round % Math.max(warm.length, 1);
  return [
    [...warm.slice(first), ...warm.slice(0, first)],
    ...series.filter(({ afresh }) => afresh).map((item) => [item]),
  ];
}

async function takeTurn(solution: BuiltSolution, side: number, series: Series[], ns: number): Promise<void> {
  if (series.length === 0) return;
  const jobs = series.map(({ name, size, afresh }): TimingJob => ({ name, size, ns: afresh ? 1 : ns }));
  const expectedSeconds = sum(series.map((item) => costOf(item) + ns)) / 1e9;
  const outcomes = await solution.run(jobs, 4 * expectedSeconds + PATIENCE_SECONDS);
  for (const [index, item] of series.entries()) {
    const outcome = outcomes[index];
    if (outcome?.kind === 'timed')
      item.observed[side]?.push(item.afresh ? { ns: outcome.firstNs ?? outcome.ns } : outcome);
    else if (outcome) item.failure = outcome.kind === 'failed' ? outcome.reason : 'it hung when repeated';
  }
  // After a crash, the cases that were not reached get a process of their own.
  await takeTurn(solution, side, series.slice(outcomes.length), ns);
}
