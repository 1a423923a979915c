import type { BuiltHarness, Plan, StepResult } from '../../../adapter/index.ts';
import { lastLines } from '../../../base/text/format.ts';
import type { Workbench } from '../../../run/workbench/workbench.ts';
import { startStopwatch } from '../common/clock.ts';
import { type Harness, type HarnessRun, whyItEnded } from './built-solution.ts';
import { formatJobs, type HarnessMode, parseReport } from './protocol.ts';

const JOBS_FILE = 'bench-jobs.txt';
const REPORT_FILE = 'bench-report.txt';

/** Asks a `Benchmarker`'s harness for its cases. If it does not start, the answer is its complaint. */
export async function listCases(workbench: Workbench, built: BuiltHarness): Promise<Harness | string> {
  const { limits } = workbench;
  const list = (mode: HarnessMode): Promise<HarnessRun> => runHarness(workbench, built, mode, '', limits.time);
  const aloud = await list('output');
  const { cases, result, seconds } = aloud.result.limit === 'output' ? await list('time') : aloud;
  if (!result.ok) return `${whyItEnded(result, limits)}\n${lastLines(result.output, 20)}`;
  const indexes = new Map(cases.map(({ name }, index) => [name, index]));
  return {
    cases,
    leftOut: built.leftOut ?? [],
    startSeconds: seconds,
    start(mode, jobs, allowed) {
      const text = formatJobs(jobs.map((job) => ({ ...job, index: indexes.get(job.name) ?? -1 })));
      return runHarness(workbench, built, mode, text, allowed);
    },
    loadingOutput: async () => aloud.result.output.length,
  };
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
