import type { BuiltHarness, Plan, StepResult } from '../../../adapter/index.ts';
import { lastLines } from '../../../base/text/format.ts';
import { describeLimit } from '../../../run/process/limits.ts';
import type { Workbench } from '../../../run/workbench/workbench.ts';
import { startStopwatch } from '../common/clock.ts';
import type { Observation } from '../common/observations.ts';
import type { Identity } from '../common/result.ts';
import { sum } from '../conclude/statistics.ts';
import {
  formatJobs,
  type HarnessMode,
  type HarnessReport,
  type ListedCase,
  observe,
  parseReport,
  type ReportedJob,
} from './protocol.ts';

const JOBS_FILE = 'bench-jobs.txt';
const REPORT_FILE = 'bench-report.txt';

export interface TimingJob {
  name: string;
  size?: number;
  /** How long to keep sampling. */
  ns: number;
}

export type JobOutcome =
  | ({ kind: 'timed' /** The first call alone. */; firstNs?: number } & Observation)
  | { kind: 'failed'; reason: string }
  /** The time ran out after the job had run for about `ns`. */
  | { kind: 'stopped'; ns: number };

/** A solution that is built and ready to be timed. */
export interface BuiltSolution {
  identity: Identity;
  cases: ListedCase[];
  leftOut: NonNullable<BuiltHarness['leftOut']>;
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

/** Asks a built harness for its cases. If it does not start, the answer is its complaint. */
export async function listCases(
  identity: Identity,
  workbench: Workbench,
  harness: BuiltHarness,
): Promise<BuiltSolution | string> {
  const list = (mode: HarnessMode): Promise<HarnessRun> =>
    runHarness(workbench, harness, mode, '', workbench.limits.time);
  const aloud = await list('output');
  const listing = aloud.result.limit === 'output' ? await list('time') : aloud;
  if (!listing.result.ok) return `${whyItEnded(listing.result, workbench)}\n${lastLines(listing.result.output, 20)}`;
  const { cases } = listing;
  let startSeconds = listing.seconds;
  const indexes = new Map(cases.map(({ name }, index) => [name, index]));

  function start(mode: HarnessMode, jobs: TimingJob[], seconds: number): Promise<HarnessRun> {
    const text = formatJobs(jobs.map((job) => ({ ...job, index: indexes.get(job.name) ?? -1 })));
    return runHarness(workbench, harness, mode, text, seconds + 2 * startSeconds);
  }

  async function run(jobs: TimingJob[], seconds: number): Promise<JobOutcome[]> {
    const { result, ...ran } = await start('time', jobs, seconds);
    const accounted = sum(ran.jobs.flatMap((job) => job.samples.map((sample) => sample.ns)));
    // The first start was slow for filling the system's caches.
    startSeconds = Math.min(startSeconds, Math.max(ran.seconds - accounted / 1e9, startSeconds / 2));
    const ended = ran.jobs.filter((job) => job.ended).slice(0, jobs.length);
    const idleNs = ran.idle.length > 0 ? observe(ran.idle).ns : 0;
    const outcomes = ended.map((job) => outcomeOf(job, idleNs));
    if (outcomes.length === jobs.length) return outcomes;
    if (result.limit !== 'time') return [...outcomes, { kind: 'failed', reason: whyItEnded(result, workbench) }];
    const started = ran.jobs.length > ended.length;
    return [...outcomes, { kind: 'stopped', ns: started ? Math.max(seconds * 1e9 - accounted, 0) : 0 }];
  }

  const examine: BuiltSolution['examine'] = async (mode, jobs, seconds) => {
    const { result, ...ran } = await start(mode, jobs, seconds);
    // What is printed on loading is in the listing's output too.
    return { jobs: ran.jobs, stacks: ran.stacks, printed: result.output.length > aloud.result.output.length };
  };

  return { identity, cases, leftOut: harness.leftOut ?? [], startSeconds: () => startSeconds, run, examine };
}

interface HarnessRun extends HarnessReport {
  result: StepResult;
  seconds: number;
}

async function runHarness(
  workbench: Workbench,
  { start }: BuiltHarness,
  mode: HarnessMode,
  jobs: string,
  seconds: number,
): Promise<HarnessRun> {
  const { scratch } = workbench.context;
  scratch.write(JOBS_FILE, jobs);
  scratch.write(REPORT_FILE, '');
  function* plan(): Plan<StepResult> {
    const files = { XR_BENCH_JOBS: scratch.path(JOBS_FILE), XR_BENCH_REPORT: scratch.path(REPORT_FILE) };
    return yield { ...start, kind: 'run', title: '', env: { ...start.env, ...files, XR_BENCH_MODE: mode } };
  }
  const elapsed = startStopwatch();
  const { outcome } = await workbench.run(plan(), { time: seconds });
  const report = parseReport(scratch.read(REPORT_FILE) ?? '');
  return { ...report, result: outcome, seconds: elapsed() };
}

function outcomeOf({ samples, skip }: ReportedJob, idleNs: number): JobOutcome {
  if (skip !== undefined || samples.length === 0) return { kind: 'failed', reason: skip ?? 'it yielded no timing' };
  return { kind: 'timed', ...observe(samples, idleNs), firstNs: samples[0]?.ns };
}

function whyItEnded({ limit, exitCode }: StepResult, { limits }: Workbench): string {
  return limit ? `it was stopped by ${describeLimit(limit, limits)}` : `its process ended with exit code ${exitCode}`;
}
