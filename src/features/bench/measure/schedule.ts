import type { ProbedCase } from '../common/observations.ts';
import { sum } from '../conclude/statistics.ts';

/** The budget is planned for this many processes for each solution, unless its cases are slow. */
export const MIN_ROUNDS = 10;
export const MIN_SLOW_ROUNDS = 5;
const MAX_PLANNED_ROUNDS = 24;
const MAX_CASES = 60;
const MIN_CASES = 4;
// Short rounds let a clear difference show early. A job gets no more than this share of a solution's time,
const JOB_SHARE = 1 / 250;
// unless that is under this many times the least that its track needs.
const AMPLE_JOB = 3;

export interface Budget {
  seconds: number;
  /** What starting one process of every solution costs. */
  startSeconds: number;
  solutions: number;
  minJobNs: number;
}

export interface Schedule {
  /** In the order given. */
  repeated: ProbedCase[];
  tooSlow: ProbedCase[];
  /** The quickest cases, when there are too many. They say least about a solution. */
  surplus: ProbedCase[];
  jobNs: number;
}

/** Decides what each round times, so that the rounds fit the budget however many or slow the cases are. */
export function schedule(probed: ProbedCase[], { seconds, startSeconds, solutions, minJobNs }: Budget): Schedule {
  const affordable = seconds / (2.5 * startSeconds);
  const rounds = Math.min(Math.max(affordable, MIN_ROUNDS), MAX_PLANNED_ROUNDS);
  // A process that was costly to start is worth some work, even if the budget leaves none.
  const workSeconds = Math.max(seconds / rounds - startSeconds, startSeconds / 4) / solutions;
  const workNs = Math.max(workSeconds * 1e9, MIN_CASES * minJobNs);
  const ampleNs = Math.max((seconds * 1e9 * JOB_SHARE) / solutions, AMPLE_JOB * minJobNs);
  const maxCases = Math.min(Math.floor(workNs / minJobNs), MAX_CASES);
  let roomNs = Math.max((seconds / MIN_SLOW_ROUNDS - startSeconds) * 1e9 - solutions * workNs, solutions * workNs);

  const slowestFirst = probed.toSorted((a, b) => costOf(b) - costOf(a));
  const chosen = new Set<ProbedCase>();
  const tooSlow = new Set<ProbedCase>();
  for (const item of slowestFirst) {
    if (chosen.size >= maxCases) break;
    if (wasStopped(item) || costOf(item) > roomNs) tooSlow.add(item);
    else {
      chosen.add(item);
      roomNs -= costOf(item);
    }
  }
  // An answer is worth going somewhat over the budget.
  const quickest = slowestFirst.findLast((item) => !wasStopped(item));
  if (chosen.size === 0 && quickest && costOf(quickest) * MIN_SLOW_ROUNDS <= 1.5e9 * seconds) {
    tooSlow.delete(quickest);
    chosen.add(quickest);
  }
  return {
    repeated: probed.filter((item) => chosen.has(item)),
    tooSlow: probed.filter((item) => tooSlow.has(item)),
    surplus: probed.filter((item) => !chosen.has(item) && !tooSlow.has(item)),
    jobNs: Math.min(workNs / Math.max(chosen.size, 1), ampleNs),
  };
}

export function costOf({ probes }: ProbedCase): number {
  return sum(probes.map(({ ns }) => ns));
}

function wasStopped({ probes }: ProbedCase): boolean {
  return probes.some(({ stopped }) => stopped);
}
