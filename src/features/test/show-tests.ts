import { advise, adviseVerbatim, print, printConclusion, printJson, wrapped } from '../../base/terminal/output.ts';
import { plural } from '../../base/text/format.ts';
import { findAdapter } from '../../run/registry/registry.ts';
import type { TestResult } from '../../run/result.ts';
import { type TestOptions, testSolution } from '../../run/test-solution.ts';
import type { ResolvedTarget } from '../../target/resolve-target.ts';
import type { Solution } from '../../workspace/solution.ts';
import { noteHint } from '../notes/hint.ts';
import { sourcesOf } from './causes.ts';
import { renderDetails, renderLints, renderOptional, renderSteps, renderVerdictLine } from './render.ts';
import { recordProgress, renderProgress } from './since-last.ts';

export interface ShowTestsOptions extends TestOptions {
  json?: boolean;
  verbose?: boolean;
  /** Advice for when the run is over. */
  lastWords?: string;
}

/** Loads a track's adapter while the files are on their way. A fault in it is reported when it is needed. */
export function preloadTrack(track: string): void {
  findAdapter(track).catch(() => {});
}

/** Tests a solution and prints the outcome. The verdict is shown at once, and stays last while the rest follows. */
export async function showTests(target: ResolvedTarget, options: ShowTestsOptions): Promise<TestResult> {
  const { solution, warnings, documents } = target;
  let releaseVerdict: (() => void) | undefined;
  try {
    const result = await testSolution(solution, {
      ...options,
      warnings,
      onVerdict: (verdict, steps) => {
        if (options.verbose) (options.json ? adviseVerbatim : print)(renderSteps(steps));
        // Arguments for the runner may have chosen only some of the tests.
        if (!options.runnerArgs?.length) verdict.xr.sinceLast = recordProgress(solution, verdict);
        if (!options.json) releaseVerdict = showVerdict(verdict, solution, options);
      },
    });
    if (!options.json) showExtras(result, solution, options);
    result.xr.warnings.push(...((await documents) ?? []));
    if (options.json) printJson(result);
    if (options.lastWords) advise(options.lastWords);
    return result;
  } finally {
    releaseVerdict?.();
  }
}

function showVerdict(result: TestResult, solution: Solution, options: ShowTestsOptions): () => void {
  const { sinceLast, optionalNotRun } = result.xr;
  const details = renderDetails(result, { verbose: options.verbose, sources: sourcesOf(solution) });
  if (details) print(`${details}\n`);
  if (!options.optional && optionalNotRun.length > 0)
    print(`${plural(optionalNotRun.length, 'optional test')} not counted: xr test --optional`);
  advise(noteHint(solution));
  if (sinceLast) print(wrapped(renderProgress(sinceLast), 2));
  return printConclusion(renderVerdictLine(result));
}

function showExtras({ xr }: TestResult, solution: Solution, options: ShowTestsOptions): void {
  const sections = [
    options.optional && renderOptional(xr.optional, { verbose: options.verbose, sources: sourcesOf(solution) }),
    xr.lints.length > 0 && renderLints(xr.lints),
  ].filter(Boolean);
  if (sections.length > 0) print(`\n${sections.join('\n\n')}\n`);
}
