import type { Adapter } from '../adapter/index.ts';
import { messageOf } from '../base/errors.ts';
import { warn } from '../base/terminal/output.ts';
import type { Solution } from '../workspace/solution.ts';
import { lintSolution } from './lint.ts';
import { requireAdapter } from './registry/registry.ts';
import type { TestResult } from './result.ts';
import { judge } from './verdict.ts';
import type { RanStep } from './workbench/run-plan.ts';
import { openWorkbench, type WorkbenchOptions } from './workbench/workbench.ts';

export interface TestOptions extends Omit<WorkbenchOptions, 'warn'> {
  lint: boolean;
  optional?: boolean;
  runnerArgs?: string[];
  /** Warnings from before the run, to carry in the result. */
  warnings?: string[];
  /** Called as soon as the verdict is known, before optional tests and the linter. */
  onVerdict?(result: TestResult, steps: RanStep[]): void;
}

/** Runs every test of a solution in a working copy, then its linter. */
export async function testSolution(solution: Solution, options: TestOptions): Promise<TestResult> {
  const adapter = await requireAdapter(solution.track);
  const warnings = [...(options.warnings ?? [])];
  const warnOnce = (message: string): void => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    warn(message);
  };
  const setup = { ...options, warn: warnOnce };
  const workbench = await openWorkbench(solution, adapter, setup);
  try {
    const run = await workbench.run(
      adapter.test({ ...workbench.context, optional: false, runnerArgs: options.runnerArgs ?? [] }),
    );
    const { status, message, tests, ...details } = judge(run, workbench.limits, workbench.toRealPaths);
    const result: TestResult = {
      version: 3,
      status,
      message,
      tests,
      xr: {
        dir: solution.dir,
        track: solution.track,
        exercise: solution.exercise,
        sandbox: workbench.sandboxName,
        ...details,
        limit: run.limit,
        verdictFrom: adapter.tests === 'exit-code' || run.outcome.exitCodeOnly ? 'exit-code' : 'per-test',
        optional: [],
        lints: [],
        warnings,
      },
    };
    options.onVerdict?.(
      result,
      run.steps.map((ran) => ({ ...ran, result: { ...ran.result, output: workbench.toRealPaths(ran.result.output) } })),
    );
    if (status === 'error') return result;
    if (options.optional && !run.limit) await addOptionalTests(result, solution, adapter, setup);
    if (options.lint && adapter.linter) result.xr.lints = await lintSolution(adapter.linter, workbench);
    return result;
  } finally {
    workbench.close();
  }
}

// A run of their own, because optional tests may hang, crash or not compile against a right solution.
async function addOptionalTests(
  result: TestResult,
  solution: Solution,
  adapter: Adapter,
  options: TestOptions & WorkbenchOptions,
): Promise<void> {
  const workbench = await openWorkbench(solution, adapter, options);
  try {
    const run = await workbench.run(
      adapter.test({ ...workbench.context, optional: true, runnerArgs: options.runnerArgs ?? [] }),
    );
    const verdict = judge(run, workbench.limits, workbench.toRealPaths);
    const required = new Set([...result.tests.map((test) => test.name), ...result.xr.notRun]);
    result.xr.optional = verdict.tests.filter((test) => !required.has(test.name));
    const ran = new Set(result.xr.optional.map((test) => test.name));
    result.xr.optionalNotRun = result.xr.optionalNotRun.filter((name) => !ran.has(name));
    if (verdict.fault && verdict.fault !== result.xr.fault)
      options.warn(`The optional tests did not finish:\n${verdict.message}`);
  } catch (error) {
    options.warn(`The optional tests could not run: ${messageOf(error)}`);
  } finally {
    workbench.close();
  }
}
