import { EXIT } from '../../base/errors.ts';
import { advise, print, printJson, progress } from '../../base/terminal/output.ts';
import { type TestOptions, testSolution } from '../../run/test-solution.ts';
import type { ResolvedTarget } from '../../target/resolve-target.ts';
import { renderVerdict, renderVerdictLine } from '../test/render.ts';
import { DEFAULT_SEED, type FuzzOptions, fuzzSolution } from './fuzz-solution.ts';
import { renderFuzz } from './render.ts';

/** Unlike a draft, the command is asked for nothing else, so it waits for a slow solution or a busy machine. */
const PATIENCE_SECONDS = 15;

export interface ShowFuzzOptions extends FuzzOptions, Pick<TestOptions, 'sandbox' | 'timeout' | 'tests'> {
  json?: boolean;
}

/** Tests a solution, searches it if it passes, prints the outcome, and returns the exit code. */
export async function showFuzz({ solution, warnings }: ResolvedTarget, options: ShowFuzzOptions): Promise<number> {
  const tests = await testSolution(solution, { ...options, warnings, lint: false, reuse: true });
  if (tests.status !== 'pass') {
    const { seed = DEFAULT_SEED } = options;
    if (options.json) printJson({ status: 'none', inputs: 0, seed, counterexamples: [], failed: true, tests });
    else print(renderVerdict(tests));
    advise('Nothing was searched, because the solution fails its tests.');
    return EXIT.solutionAtFault;
  }
  if (!options.json) print(`${renderVerdictLine(tests)}\n`);
  progress('Trying other inputs');
  const result = await fuzzSolution(solution, {
    ...options,
    patience: options.time ?? PATIENCE_SECONDS,
    testedBy: tests.xr.runner,
  });
  if (options.json) printJson({ ...result, tests });
  else print(renderFuzz(result));
  return result.status === 'found' ? EXIT.solutionAtFault : EXIT.done;
}
