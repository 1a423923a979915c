import type { BuiltSolution, Outcome } from '../build/built-solution.ts';
import { startStopwatch } from './clock.ts';

// Long enough to call a quick case again, which shows whether it can be repeated.
const PROBE_NS = 0.5e6;
const LEAST_SECONDS = 1;

/**
 * Tries each case once, to learn what it costs and whether it works. A case that takes `seconds` is stopped.
 * Cases that were not reached in twice that time have no outcome.
 */
export async function probe(solution: BuiltSolution, names: string[], seconds: number): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  const allowance = Math.max(seconds, LEAST_SECONDS) + solution.startSeconds();
  const elapsed = startStopwatch();
  let limit = allowance;
  while (outcomes.size < names.length && elapsed() < 2 * allowance) {
    const jobs = names.slice(outcomes.size).map((name) => ({ name, ns: PROBE_NS }));
    for (const [index, outcome] of (await solution.run(jobs, limit)).entries()) {
      // A job that had only just begun when the time ran out gets another turn.
      const hadItsTurn = outcome.kind !== 'stopped' || outcome.ns > (limit * 1e9) / 2;
      if (hadItsTurn) outcomes.set(jobs[index]?.name ?? '', outcome);
      if (hadItsTurn && outcome.kind === 'stopped') limit = allowance / 4;
    }
  }
  return outcomes;
}
