import { progress } from '../../../base/terminal/output.ts';
import type { BuiltSolution } from '../build/built-solution.ts';
import type { CaseResult, Timing } from '../common/result.ts';
import { twoAtATime } from '../common/two-at-a-time.ts';
import { sum } from '../conclude/statistics.ts';

// Enough for a JIT compiler to remove the allocations that it removes in the timing.
const WARM_UP_NS = 3e6;
const LONGEST_CALL_NS = 0.5e9;
const SECONDS = 3;

/** Adds each case's memory to its timings. Counting slows the code down, so it has processes of its own. */
export async function addMemory(solutions: BuiltSolution[], cases: CaseResult[]): Promise<void> {
  progress('Measuring memory…');
  const weigh = async (solution: BuiltSolution, side: number): Promise<void> => {
    const timingOf = (item: CaseResult): Timing => item.others[side - 1] ?? item;
    // The quickest first, so that running out of time costs the fewest.
    const chosen = cases
      .filter((item) => timingOf(item).medianNs < LONGEST_CALL_NS && !timingOf(item).stopped)
      .sort((a, b) => timingOf(a).medianNs - timingOf(b).medianNs);
    const jobs = chosen.map(({ name, size }) => ({ name, size, ns: WARM_UP_NS }));
    const report = await solution.examine('memory', jobs, SECONDS + sum(jobs.map(({ ns }) => ns)) / 1e9);
    for (const [index, item] of chosen.entries()) {
      const job = report.jobs[index];
      if (job?.skip === undefined) Object.assign(timingOf(item), job?.memory);
    }
  };
  await twoAtATime(solutions, weigh);
}
