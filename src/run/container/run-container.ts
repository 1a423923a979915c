import { randomUUID } from 'node:crypto';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Adapter, Limit, StepResult, TestReport } from '../../adapter/index.ts';
import { META_CONFIG } from '../../exercism/track-repo/config.ts';
import { CONFIG_FILE } from '../../workspace/solution.ts';
import { readLimits } from '../process/limits.ts';
import { supervise } from '../process/supervise.ts';
import type { RunnerInput, RunOptions } from '../runner.ts';
import type { RanStep } from '../workbench/run-plan.ts';
import { makeWorkingCopy, type WorkingCopy } from '../workbench/working-copy.ts';
import { type ContainerJob, INPUT, OUTPUT, runArguments } from './arguments.ts';
import { type Folders, makeFolders, openToAll } from './folders.ts';
import { guard } from './guardian.ts';
import { metaFiles } from './meta.ts';
import { type NoReport, readResultsFile } from './results.ts';

const KILLED = 128 + 9;
const SIGNS: [Limit, RegExp][] = [
  [
    'processes',
    /(can't|cannot|failed to|unable to) fork|fork: (retry|resource)|unable to create (new )?native thread/i,
  ],
  ['file-size', /file size limit exceeded|file too large/i],
  ['memory', /\bKilled\b|out of memory|cannot allocate memory/i],
];

export interface ContainerRun extends RanStep {
  report: TestReport | NoReport;
  files: WorkingCopy['files'];
  /** Until the result was written, or else until the container ended. */
  seconds: number;
}

/** Runs the track's image once, on a copy of what the site would give it. Nothing is left afterwards. */
export async function runContainer(
  setup: Pick<ContainerJob, 'engine' | 'image' | 'isWritable' | 'network'>,
  input: RunnerInput,
  adapter: Adapter | undefined,
  options: RunOptions,
): Promise<ContainerRun> {
  const meta = await metaFiles(input, options.quiet);
  const limits = readLimits(options.timeout);
  const base = { ...setup, name: `xr-${randomUUID()}`, limits };
  const folders = makeFolders(base);
  const job = { ...base, ...folders.paths };
  try {
    const { copy, files } = makeWorkingCopy(input.solution, adapter, job.input, {
      ...options,
      changes: input.changes,
    });
    for (const [path, bytes] of meta) copy.write(path, bytes);
    if (!copy.exists(META_CONFIG) && copy.exists(CONFIG_FILE)) copy.copy(copy.path(CONFIG_FILE), META_CONFIG);
    copy.remove('.exercism');
    for (const dir of [job.input, job.output]) openToAll(dir);

    const args = [...runArguments(job), job.image.name, input.solution.exercise, `${INPUT}/`, `${OUTPUT}/`];
    const start = Date.now();
    const result = await runGuarded(job, folders, args, options.signal);
    const elapsed = (Date.now() - start) / 1000;
    const isCutShort = result.limit && result.limit !== 'time';
    const report = isCutShort ? { problem: 'is unfinished' } : folders.withAccess(() => readResultsFile(job.output));
    const step = { kind: 'run', title: 'Running the tests', command: job.engine.command, args, mayFail: true } as const;
    if (result.limit !== 'time' || 'problem' in report)
      return {
        step,
        result: { ...result, limit: result.limit ?? limitBehind(result, report) },
        report,
        files,
        seconds: elapsed,
      };
    options.warn('The test runner wrote its result but did not end in time. As on the site, the result counts.');
    // The engine may run in a virtual machine, whose clock differs.
    const written = (statSync(join(job.output, 'results.json')).mtimeMs - start) / 1000;
    const seconds = written > 0 ? Math.min(written, elapsed) : elapsed;
    return { step, result: { ...result, ok: true, exitCode: 0, limit: undefined }, report, files, seconds };
  } finally {
    folders.remove();
  }
}

async function runGuarded(
  { engine, name, limits }: ContainerJob,
  folders: Folders,
  args: string[],
  signal?: AbortSignal,
): Promise<StepResult> {
  signal?.throwIfAborted();
  const guardian = guard(engine, name, folders);
  try {
    // The engine enforces the other two. Its client needs the mentor's variables, and passes none of them on.
    const launch = { argv: [engine.path, ...args], cwd: homedir(), env: process.env, signal };
    const result = await supervise(launch, { ...limits, memory: Infinity, processes: Infinity });
    signal?.throwIfAborted();
    if (result.exitCode < 125 && !result.limit) guardian.dismiss();
    return result;
  } finally {
    guardian.remove();
  }
}

/** The kernel ends or refuses a process without telling the engine's client why. */
function limitBehind({ exitCode, output }: StepResult, report: TestReport | NoReport): Limit | undefined {
  if (exitCode === KILLED) return 'memory';
  return 'problem' in report && exitCode !== 125 ? SIGNS.find(([, sign]) => sign.test(output))?.[0] : undefined;
}
