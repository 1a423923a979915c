import type { LeftOutCase, StepResult } from '../../../adapter/index.ts';
import { describeLimit, type Limits } from '../../../run/process/limits.ts';
import type { Observation } from '../common/observations.ts';
import type { Identity } from '../common/result.ts';
import { sum } from '../conclude/statistics.ts';
import { type HarnessMode, type HarnessReport, type ListedCase, observe, type ReportedJob } from './protocol.ts';

export interface TimingJob {
  name: string;
  size?: number;
  /** How long to keep sampling. */
  ns: number;
}

export type JobOutcome =
  | ({ kind: 'timed' /** The first call alone. */; firstNs?: number } & Observation)
  | { kind: 'failed'; reason: string; isWrong?: boolean }
  /** The time ran out after the job had run for about `ns`. */
  | { kind: 'stopped'; ns: number };

/** A solution that is built and ready to be timed. */
export interface BuiltSolution {
  identity: Identity;
  cases: ListedCase[];
  leftOut: LeftOutCase[];
  /** What a process costs before it times anything. */
  startSeconds(): number;
  /** Runs jobs in one fresh process. If that ends early, the last outcome says why and later jobs have none. */
  run(jobs: TimingJob[], seconds: number): Promise<JobOutcome[]>;
  /** Runs jobs in one fresh process, to learn something other than their time. */
  examine(mode: Exclude<HarnessMode, 'time'>, jobs: TimingJob[], seconds: number): Promise<Examination>;
}

export interface Examination extends Pick<HarnessReport, 'jobs' | 'stacks'> {
  /** The jobs wrote to stdout or stderr. It shows only in the mode `output`. */
  printed: boolean;
}

/** What one process of a harness gave. */
export interface HarnessRun extends HarnessReport {
  result: StepResult;
  seconds: number;
}

export interface Harness extends Pick<BuiltSolution, 'cases' | 'leftOut'> {
  /** What a first process took, with nothing to time. */
  startSeconds: number;
  start(mode: HarnessMode, jobs: TimingJob[], seconds: number): Promise<HarnessRun>;
  /** How much the solution prints by being loaded. */
  loadingOutput(): Promise<number>;
}

export function builtSolution(identity: Identity, harness: Harness, limits: Limits): BuiltSolution {
  const { cases, leftOut } = harness;
  let { startSeconds } = harness;
  const start: Harness['start'] = (mode, jobs, seconds) => harness.start(mode, jobs, seconds + 2 * startSeconds);

  async function run(jobs: TimingJob[], seconds: number): Promise<JobOutcome[]> {
    const { result, ...ran } = await start('time', jobs, seconds);
    const accounted = sum(ran.jobs.flatMap((job) => job.samples.map((sample) => sample.ns)));
    // The first start was slow for filling the system's caches.
    startSeconds = Math.min(startSeconds, Math.max(ran.seconds - accounted / 1e9, startSeconds / 2));
    const ended = ran.jobs.filter((job) => job.ended).slice(0, jobs.length);
    const idleNs = ran.idle.length > 0 ? observe(ran.idle).ns : 0;
    const outcomes = ended.map((job) => outcomeOf(job, idleNs));
    if (outcomes.length === jobs.length) return outcomes;
    if (result.limit !== 'time') return [...outcomes, { kind: 'failed', reason: whyItEnded(result, limits) }];
    const started = ran.jobs.length > ended.length;
    return [...outcomes, { kind: 'stopped', ns: started ? Math.max(seconds * 1e9 - accounted, 0) : 0 }];
  }

  const examine: BuiltSolution['examine'] = async (mode, jobs, seconds) => {
    const { result, ...ran } = await start(mode, jobs, seconds);
    const printed = mode === 'output' && result.output !== '' && result.output.length > (await harness.loadingOutput());
    return { jobs: ran.jobs, stacks: ran.stacks, printed };
  };

  return { identity, cases, leftOut, startSeconds: () => startSeconds, run, examine };
}

function outcomeOf({ samples, skip, isWrong }: ReportedJob, idleNs: number): JobOutcome {
  if (skip !== undefined || samples.length === 0)
    return { kind: 'failed', reason: skip ?? 'it yielded no timing', isWrong };
  return { kind: 'timed', ...observe(samples, idleNs), firstNs: samples[0]?.ns };
}

export function whyItEnded({ limit, exitCode }: StepResult, limits: Limits): string {
  return limit ? `it was stopped by ${describeLimit(limit, limits)}` : `its process ended with exit code ${exitCode}`;
}
