import type { Adapter, Lint } from '../adapter/index.ts';
import { XrError } from '../base/errors.ts';
import { advise } from '../base/terminal/output.ts';
import { lintSolution } from './lint.ts';
import { ownAdaptersStamp } from './registry/own-adapters.ts';
import type { Runner, RunnerInput, RunOptions, TestRun } from './runner.ts';
import { refuseFalseStart } from './toolchain/false-start.ts';
import { findTool } from './toolchain/find.ts';
import { openWorkbench } from './workbench/workbench.ts';

/** Tests with the mentor's own toolchain, as the track's adapter describes. */
export async function localRunner(adapter: Adapter): Promise<Runner> {
  const tools = await Promise.all(adapter.tools.map(findTool));
  return {
    name: 'local',
    stamp: [tools.filter((tool) => !(tool instanceof XrError)), String(adapter.test), ownAdaptersStamp()],
    test: (input, options) => testLocally(adapter, input, options, true),
  };
}

async function testLocally(
  adapter: Adapter,
  input: RunnerInput,
  given: RunOptions,
  mayRepair: boolean,
): Promise<TestRun> {
  const { optional = false, runnerArgs = [], packagesToOmit, ...options } = given;
  const workbench = await openWorkbench(input.solution, adapter, { ...options, changes: input.changes });
  const { context, limits, tidyPaths, close } = workbench;
  // A damaged test framework lets no test pass. Only then is it worth looking at its thousands of files.
  const needsRepair = (): boolean => mayRepair && !options.signal?.aborted && workbench.discardDamagedCache();
  try {
    const run = await workbench.run(adapter.test({ ...context, optional, runnerArgs, packagesToOmit }));
    if (adapter.tests === 'exit-code') run.outcome.exitCodeOnly = true;
    refuseFalseStart(run, context.files, runnerArgs);
    const lint = async (): Promise<Lint[]> => (adapter.linter ? lintSolution(adapter.linter, workbench, options) : []);
    if (run.outcome.tests.some(({ status }) => status === 'pass') || !needsRepair())
      return { run, files: context.files, sandbox: workbench.sandboxName, limits, tidyPaths, lint, close };
    close();
  } catch (error) {
    close();
    if (!needsRepair()) throw error;
  }
  if (!options.quiet) advise("A part of xr's cache was damaged, and is made again.");
  return testLocally(adapter, input, given, false);
}
