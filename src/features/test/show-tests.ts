import { advise, print, printJson } from '../../base/terminal/output.ts';
import type { TestResult } from '../../run/result.ts';
import { type TestOptions, testSolution } from '../../run/test-solution.ts';
import type { ResolvedTarget } from '../../target/resolve-target.ts';
import { noteHint } from '../notes/hint.ts';
import { renderLints, renderOptional, renderSteps, renderVerdict } from './render.ts';
import { recordProgress, renderProgress } from './since-last.ts';

export interface ShowOptions extends TestOptions {
  json?: boolean;
  verbose?: boolean;
}

/** Tests a solution and prints the outcome: the verdict at once, and the rest when it is known. */
export async function showTests(
  { solution, warnings, documents }: ResolvedTarget,
  options: ShowOptions,
): Promise<TestResult> {
  const result = await testSolution(solution, {
    ...options,
    warnings,
    onVerdict: (verdict, steps) => {
      if (options.verbose) (options.json ? advise : print)(renderSteps(steps));
      if (!options.json) print(renderVerdict(verdict));
    },
  });
  result.xr.warnings.push(...((await documents) ?? []));
  // Arguments for the runner may have chosen only some of the tests.
  if (!options.runnerArgs?.length) result.xr.sinceLast = recordProgress(solution, result);
  if (options.json) {
    printJson(result);
    return result;
  }
  if (result.xr.sinceLast) print(`\n${renderProgress(result.xr.sinceLast)}`);
  if (options.optional) print(`\n${renderOptional(result.xr.optional)}`);
  else if (result.xr.optionalNotRun.length > 0) advise('To run the optional tests too, add --optional.');
  if (result.xr.lints.length > 0) print(`\n${renderLints(result.xr.lints)}`);
  advise(noteHint(solution));
  return result;
}
