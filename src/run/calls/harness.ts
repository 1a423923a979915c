import { lstatSync } from 'node:fs';
import type { BuiltHarness, CallContext, Plan, StepResult } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { describeLimit } from '../process/limits.ts';
import type { Workbench } from '../workbench/workbench.ts';
import type { BoundExercise } from './bind.ts';
import { type CallJob, formatCallJobs, parseReplies, type Reply } from './protocol.ts';

const CALLS_FILE = 'xr-calls.txt';
const REPLIES_FILE = 'xr-replies.txt';

/** A solution that is built and ready to be called. */
export interface CallHarness {
  /** Runs the jobs in one fresh process. `mode` is a `Benchmarker`'s, for timed jobs. */
  run(jobs: CallJob[], seconds: number, mode?: string): Promise<HarnessReplies>;
}

export interface HarnessReplies {
  /** One for each job that was started. Only the last can be unfinished. */
  replies: Reply[];
  /** All that the harness wrote, which has the samples of timed jobs. */
  report: string;
  result: StepResult;
  /** For how long before its end the process had reported nothing. */
  silentSeconds: number;
}

/** Builds the track's harness around the solution. If that does not compile, the answer is the compiler's message. */
export async function buildCallHarness(
  workbench: Workbench,
  { caller, calls, imports }: BoundExercise,
  build: Pick<CallContext, 'optimised' | 'profiled'>,
): Promise<CallHarness | string> {
  const context = { ...workbench.context, ...build, calls: calls.map(({ bound }) => bound), imports };
  const { outcome, limit } = await workbench.run(caller.build(context));
  if (limit) throw unableError('harness_failed', `The build was stopped by ${describeLimit(limit, workbench.limits)}.`);
  if ('compileError' in outcome) return workbench.tidyPaths(outcome.compileError);
  return { run: (jobs, seconds, mode = 'time') => runJobs(workbench, outcome, jobs, seconds, mode) };
}

async function runJobs(
  workbench: Workbench,
  { start }: BuiltHarness,
  jobs: CallJob[],
  seconds: number,
  mode: string,
): Promise<HarnessReplies> {
  const { scratch } = workbench.context;
  scratch.write(CALLS_FILE, formatCallJobs(jobs));
  scratch.write(REPLIES_FILE, '');
  function* plan(): Plan<StepResult> {
    const env = { XR_CALLS: scratch.path(CALLS_FILE), XR_REPLIES: scratch.path(REPLIES_FILE), XR_BENCH_MODE: mode };
    return yield { ...start, kind: 'run', title: '', env: { ...start.env, ...env } };
  }
  const { outcome: result } = await workbench.run(plan(), { time: seconds });
  const lastWrite = lstatSync(scratch.path(REPLIES_FILE), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  const silentSeconds = (Date.now() - lastWrite) / 1000;
  const report = scratch.read(REPLIES_FILE) ?? '';
  return { replies: parseReplies(report).slice(0, jobs.length), report, result, silentSeconds };
}
