import { explainError } from '../base/system/disk-faults.ts';
import { warn } from '../base/terminal/output.ts';
import type { Solution } from '../workspace/solution.ts';
import { circumstancesOf } from './causes.ts';
import { chooseRunner, type RunnerOptions } from './choose-runner.ts';
import { type InputOptions, inputFor } from './input/gather.ts';
import type { Input } from './input/input.ts';
import { wasKilled } from './killed.ts';
import { lastResult } from './last-result.ts';
import { findAdapter } from './registry/registry.ts';
import type { TestResult } from './result.ts';
import type { Runner, RunOptions } from './runner.ts';
import { testAsOnSite } from './site/as-on-site.ts';
import { type SiteFit, siteFitOf } from './site/requirements.ts';
import { judge } from './verdict.ts';
import type { RanStep } from './workbench/run-plan.ts';

export interface TestOptions extends Omit<RunOptions, 'warn' | 'changes'>, InputOptions, RunnerOptions {
  lint: boolean;
  /** Takes the last result if the files, the toolchain and the options are unchanged. */
  reuse?: boolean;
  /** Warnings from before the run, to carry in the result. */
  warnings?: string[];
  /** Called as soon as the verdict is known, before optional tests and the linter. */
  onVerdict?(result: TestResult, steps: RanStep[]): void;
}

// One process may test many solutions, as `xr next` and the demo do.
let hasWarnedOfNoSandbox = false;

/** Runs every test of a solution in a working copy, then its linter. */
export async function testSolution(solution: Solution, options: TestOptions): Promise<TestResult> {
  const earlier = options.warnings ?? [];
  const warnings = [...earlier];
  const warnOnce = (message: string): void => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    const isOfSandbox = message.startsWith('Running without a sandbox');
    if (options.quiet || (isOfSandbox && hasWarnedOfNoSandbox)) return;
    hasWarnedOfNoSandbox ||= isOfSandbox;
    warn(message);
  };
  const runner = await chooseRunner(solution.track, options);
  const adapter = await findAdapter(solution.track);
  const input = await inputFor(solution, adapter, options);
  // A container is the site's runner, so it has what that has.
  const fit = await siteFitOf(input, runner.name === 'local' ? adapter : undefined);
  const memory = await lastResult(input, runner, fit.shortfalls, options);
  if (options.reuse && memory.outcome) {
    memory.outcome.xr.warnings.forEach(warnOnce);
    const result = { ...memory.outcome, xr: { ...memory.outcome.xr, warnings } };
    options.onVerdict?.(result, []);
    return result;
  }
  input.remarks.forEach(warnOnce);
  const result = await runTests(input, runner, fit, { ...options, warn: warnOnce }, warnings);
  if (wouldRepeat(result)) memory.keep({ ...result, xr: { ...result.xr, warnings: warnings.slice(earlier.length) } });
  return result;
}

/** A busy machine can cause a time-out, and a crash cannot always be told from a kill. */
function wouldRepeat({ xr }: TestResult): boolean {
  return !xr.wasKilled && xr.fault !== 'crash' && !['time', 'build-time', 'memory'].includes(xr.limit ?? '');
}

async function runTests(
  input: Input,
  runner: Runner,
  fit: SiteFit,
  options: TestOptions & RunOptions,
  warnings: string[],
): Promise<TestResult> {
  const attempt = await testAsOnSite(runner, input, fit, { ...options, optional: false });
  try {
    const { run, tidyPaths } = attempt;
    const verdict = judge(run, attempt.limits, tidyPaths);
    const { status, message, tests, ...details } = verdict;
    const mayBeToolchain = status === 'error' || (status === 'fail' && run.outcome.exitCodeOnly);
    const isKilled = status !== 'pass' && wasKilled(run);
    if (isKilled) options.warn('A signal that xr did not send ended the run, perhaps for lack of memory. Test again.');
    if (mayBeToolchain && !isKilled && !attempt.fatal && !verdict.limit && !options.runnerArgs?.length)
      await (await import('./blame.ts')).refuseFalseBlame(verdict, input, runner, options);
    const { dir, track, exercise } = input.solution;
    const result: TestResult = {
      version: 3,
      status,
      message,
      tests,
      xr: {
        dir,
        track,
        exercise,
        runner: runner.name,
        sandbox: attempt.sandbox,
        testOrigin: input.origin,
        ...details,
        wasKilled: isKilled || undefined,
        verdictFrom: run.outcome.exitCodeOnly ? 'exit-code' : 'per-test',
        ...circumstancesOf(input, attempt, status, options, options.warnings ?? []),
        optional: [],
        lints: [],
        warnings,
      },
    };
    const steps = run.steps.map((ran) => ({ ...ran, result: { ...ran.result, output: tidyPaths(ran.result.output) } }));
    options.onVerdict?.(result, steps);
    if (status === 'error') return result;
    if (options.optional && !verdict.limit) await addOptionalTests(result, input, runner, options);
    if (options.lint) result.xr.lints = await attempt.lint();
    options.signal?.throwIfAborted();
    return result;
  } finally {
    attempt.close();
  }
}

// A run of their own, because optional tests may hang, crash or not compile against a right solution.
async function addOptionalTests(result: TestResult, input: Input, runner: Runner, options: RunOptions): Promise<void> {
  try {
    const { run, limits, tidyPaths, close } = await runner.test(input, options);
    close();
    const verdict = judge(run, limits, tidyPaths);
    const required = new Set([...result.tests.map((test) => test.name), ...result.xr.notRun]);
    result.xr.optional = verdict.tests.filter((test) => !required.has(test.name));
    const ran = new Set(result.xr.optional.map((test) => test.name));
    result.xr.optionalNotRun = result.xr.optionalNotRun.filter((name) => !ran.has(name));
    if (verdict.fault && verdict.fault !== result.xr.fault)
      options.warn(`The optional tests did not finish:\n${verdict.message}`);
  } catch (error) {
    options.signal?.throwIfAborted();
    options.warn(`The optional tests could not run: ${explainError(error)}`);
  }
}
