import type { BuiltSolution, JobOutcome } from '../build/built-solution.ts';
import { startStopwatch } from '../common/clock.ts';

// Long enough to call a quick case again, which shows whether it can be repeated.
const PROBE_NS = 0.5e6;
const MIN_SECONDS = 1;

/**
 * Tries each case once, to learn what it costs and whether it works. A case that takes `seconds` is stopped.
 * Cases that were not reached in twice that time have no outcome.
 */
export async function probe(
  solution: BuiltSolution,
  names: string[],
  seconds: number,
): Promise<Map<string, JobOutcome>> {
  const outcomes = new Map<string, JobOutcome>();
  const allowance = Math.max(seconds, MIN_SECONDS) + solution.startSeconds();
  const elapsed = startStopwatch();
  let limit = allowance;
  let doubted: JobOutcome | undefined;
  while (outcomes.size < names.length && elapsed() < 2 * allowance) {
    const jobs = names.slice(outcomes.size).map((name) => ({ name, ns: PROBE_NS }));
    for (const [index, outcome] of (await solution.run(jobs, limit)).entries()) {
      const name = jobs[index]?.name ?? '';
      const isStopped = outcome.kind === 'stopped';
      const tookLong = isStopped && outcome.ns > (limit * 1e9) / 2;
      // What the jobs before it spent outside their batches is charged to a stopped job, so it must also stop when first.
      if (!isStopped || (tookLong && index === 0)) outcomes.set(name, isStopped ? (doubted ?? outcome) : outcome);
      doubted = tookLong && index > 0 ? outcome : undefined;
      if (tookLong) limit = allowance / 4;
    }
  }
  return outcomes;
}
