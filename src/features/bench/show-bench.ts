import { EXIT } from '../../base/errors.ts';
import { advise, print, printJson } from '../../base/terminal/output.ts';
import type { ResolvedTarget } from '../../target/resolve-target.ts';
import { renderVerdict } from '../test/render.ts';
import { type BenchOptions, benchSolution } from './bench-solution.ts';
import type { FailedTests } from './choose/chosen-solutions.ts';
import { renderBenchMarkdown } from './display/markdown.ts';
import { renderBench } from './display/render.ts';

export interface ShowBenchOptions extends BenchOptions {
  json?: boolean;
  markdown?: boolean;
  verbose?: boolean;
}

/** Benchmarks a solution, prints the outcome, and returns the exit code. */
export async function showBench(target: ResolvedTarget, options: ShowBenchOptions): Promise<number> {
  const result = await benchSolution(target, {
    ...options,
    profile: options.profile || (options.markdown && 'if-able'),
  });
  if ('failed' in result) {
    if (options.json) printJson({ source: null, cases: [], comparisons: [], ...result });
    else if (!options.markdown) print(renderVerdict(result.tests));
    advise(explainRefusal(result));
    return EXIT.solutionAtFault;
  }
  if (options.json) printJson(result);
  else print(options.markdown ? renderBenchMarkdown(result) : renderBench(result, options.verbose ?? false));
  return EXIT.done;
}

/** A comparison as Markdown for a reply. If the solution cannot be timed for failing its tests, there is none. */
export async function benchAsMarkdown(target: ResolvedTarget, options: BenchOptions): Promise<string | undefined> {
  const result = await benchSolution(target, { profile: 'if-able', ...options });
  if (!('failed' in result)) return renderBenchMarkdown(result);
  advise(explainRefusal(result));
  return undefined;
}

function explainRefusal({ failed }: FailedTests): string {
  const who = failed.role === 'subject' || failed.role === 'other' ? `the solution in ${failed.dir}` : failed.name;
  return `Nothing was timed, because ${who} fails its tests. To time it anyway: xr bench --force`;
}
