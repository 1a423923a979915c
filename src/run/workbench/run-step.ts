import { lstatSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { FoundTool, Step, StepResult } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { setting } from '../../base/settings/read.ts';
import { temporaryFolder } from '../../base/system/cleanup.ts';
import { requireRoom } from '../../base/system/disk-faults.ts';
import { listFiles } from '../../base/system/files.ts';
import { isWithin, packageRoot } from '../../base/system/paths.ts';
import { MEGABYTE } from '../../base/system/units.ts';
import { advise } from '../../base/terminal/output.ts';
import { lastLines } from '../../base/text/format.ts';
import { FILE_TOO_LARGE, type Limits } from '../process/limits.ts';
import { withKernelLimits } from '../process/rlimits.ts';
import { type Launch, supervise } from '../process/supervise.ts';
import { cleanEnvironment } from '../sandbox/environment.ts';
import type { Policy, Sandbox } from '../sandbox/sandbox.ts';
import { visibilityFor } from '../sandbox/visibility.ts';
import { showingProgress } from './progress.ts';

const FETCH_LIMITS = { time: 1800, memory: Infinity, processes: Infinity, output: 32 };
const KILLED_FOR_FILE_SIZE = 128 + 25;

/** Where, and under what rules, the steps for one solution run. */
export interface StepSetup {
  copy: string;
  scratch: string;
  home: string;
  temporary: string;
  cache: string;
  /** The mentor's folders, which a toolchain's location must not drag into view. */
  privateFolders: string[];
  tools: FoundTool[];
  sandbox: Sandbox | undefined;
  quiet?: boolean;
  signal?: AbortSignal;
}

/** Runs one step with no more rights than its kind allows. */
export async function runStep(
  step: Step,
  setup: StepSetup,
  limits: Limits,
  unwanted?: AbortSignal,
): Promise<StepResult> {
  setup.signal?.throwIfAborted();
  const signal = AbortSignal.any([setup.signal, unwanted].flatMap((one) => one ?? []));
  const run = (): Promise<StepResult> =>
    step.kind === 'fetch' ? runFetch(step, setup, limits) : runConfined(step, setup, limits, signal);
  // What a cancelled step reports, or fails with, means nothing.
  return showingProgress(step.title, setup.quiet, run).finally(() => setup.signal?.throwIfAborted());
}

async function runFetch(step: Step, setup: StepSetup, limits: Limits): Promise<StepResult> {
  if (setting('offline') === 'true') {
    throw unableError(
      'offline',
      `${step.title} needs the network, but xr is set to offline. Run: xr config set offline false`,
    );
  }
  if (step.cwd && !isWithin(setup.cache, step.cwd)) throw new Error(`"${step.title}" must fetch inside the cache`);
  if (!setup.quiet) advise(`${step.title}…`);
  const empty = temporaryFolder();
  try {
    const cwd = step.cwd ?? empty.path;
    const launch = { argv: argvOf(step, setup, cwd), cwd, env: { ...process.env, ...step.env }, stdin: step.stdin };
    const result = await supervise({ ...launch, signal: setup.signal }, { ...limits, ...FETCH_LIMITS });
    if (result.ok || (step.mayFail && !result.limit)) return result;
    requireRoom([setup.cache, empty.path]);
    const advice = 'Check your network, proxy and registry settings, then try again.';
    throw unableError('fetch_failed', `${step.title} failed. ${advice}\n${lastLines(result.output, 15)}`);
  } finally {
    empty.remove();
  }
}

async function runConfined(step: Step, setup: StepSetup, limits: Limits, signal?: AbortSignal): Promise<StepResult> {
  const { sandbox } = setup;
  const cwd = resolve(setup.copy, step.cwd ?? '.');
  const launch: Launch = {
    argv: withKernelLimits(argvOf(step, setup, cwd), limits, sandbox?.name === 'bubblewrap'),
    cwd,
    env: { ...cleanEnvironment(setup.tools, setup.home, setup.temporary), ...step.env },
    stdin: step.stdin,
    signal,
  };
  const result = await supervise(sandbox?.confine(launch, policyFor(step, setup, limits)) ?? launch, limits);
  const toolDidNotStart = setup.tools.some((tool) =>
    result.stderr.startsWith(`prlimit: failed to execute ${tool.path}:`),
  );
  if (sandbox?.failedToStart(result) || toolDidNotStart) {
    const problem = `Could not start ${step.command}${sandbox ? ' in the sandbox' : ''}, which is not the solution's fault.`;
    throw unableError(
      'sandbox_failed',
      `${problem} Run xr doctor, or use --no-sandbox if you trust the code.\n${lastLines(result.stderr, 5)}`,
    );
  }
  if (result.ok || result.limit) return result;
  requireRoom([setup.scratch, ...(step.kind === 'compile' ? [setup.cache] : [])]);
  return reachedFileSize(result, setup, limits) ? { ...result, limit: 'file-size' } : result;
}

function argvOf(step: Step, setup: StepSetup, cwd: string): string[] {
  const tool = setup.tools.find(({ name }) => name === step.command);
  if (!tool && !/[/\\]/.test(step.command))
    throw new Error(`The adapter runs ${step.command} without declaring it as a tool`);
  const argv = [tool?.path ?? resolve(cwd, step.command), ...step.args];
  // Node cannot give both streams one pipe. The script is fixed, and the command reaches it as arguments.
  return step.mergeOutput && process.platform !== 'win32' ? ['/bin/sh', '-c', 'exec "$@" 2>&1', 'sh', ...argv] : argv;
}

function policyFor(step: Step, setup: StepSetup, limits: Limits): Policy {
  const reads = [join(packageRoot, 'tracks'), setup.cache, ...(step.reads ?? [])];
  return {
    ...visibilityFor(setup.tools, reads, setup.privateFolders),
    writes: [setup.copy, setup.scratch, setup.home, setup.temporary, ...(step.kind === 'compile' ? [setup.cache] : [])],
    temporaryBytes: Math.ceil(4 * limits['file-size'] * MEGABYTE),
  };
}

// Many runtimes ignore the signal and see a failed write, which shows only in their words or in the file.
function reachedFileSize(result: StepResult, setup: StepSetup, limits: Limits): boolean {
  if (result.exitCode === KILLED_FOR_FILE_SIZE || FILE_TOO_LARGE.test(result.output)) return true;
  const isFull = (path: string): boolean => lstatSync(path).size >= limits['file-size'] * MEGABYTE;
  try {
    return [setup.copy, setup.scratch, setup.home, setup.temporary].some((dir) =>
      listFiles(dir).some((file) => isFull(join(dir, file))),
    );
  } catch {
    return false;
  }
}
