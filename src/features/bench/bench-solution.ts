import { cpus, loadavg } from 'node:os';
import { unableError } from '../../base/errors.ts';
import { warn } from '../../base/terminal/output.ts';
import type { TestResult } from '../../run/result.ts';
import { testSolution } from '../../run/test-solution.ts';
import type { ResolvedTarget } from '../../target/resolve-target.ts';
import { summarise } from '../test/render.ts';
import { type BuildOptions, withBuilds } from './build/build-all.ts';
import { type ChosenSolution, chooseSolutions } from './choose/chosen-solutions.ts';
import { renderLeftOut } from './display/render.ts';
import { type Measurement, measure } from './measure/measure.ts';
import type { BenchResult, Identity } from './result.ts';
import { type BenchSupport, requireBenchSupport } from './support.ts';

const SECONDS_PER_SOLUTION = 5;
const BUSY_LOAD_PER_CORE = 1.5;

export interface BenchOptions extends Omit<BuildOptions, 'warn'> {
  /** TARGETs, `mine`, `previous`, `all` or `none`. Default: `mine` and `previous`, if they exist. */
  against?: string[];
  /** Seconds for all the timing. */
  time?: number;
  /** Time solutions that fail their tests too. */
  force?: boolean;
  /** The solution's test result, if the caller has it already. */
  tested?: TestResult;
}

/** A solution that had to be timed fails its tests, so nothing was. */
export interface Refusal {
  failed: Identity;
  tests: TestResult;
}

/** Tests a solution and its rivals, builds them on the same cases, and times them against each other. */
export async function benchSolution(target: ResolvedTarget, options: BenchOptions): Promise<BenchResult | Refusal> {
  const { solution } = target;
  const warnings = [...target.warnings];
  const warnOnce = (message: string): void => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    warn(message);
  };
  const setup = { ...options, warn: warnOnce };
  const support = await requireBenchSupport(solution.track);

  const chosen: ChosenSolution[] = [];
  for (const choice of await chooseSolutions(solution, options.against)) {
    const known = choice.identity.role === 'subject' ? options.tested : undefined;
    const tests = known ?? (await testSolution(choice.solution, { ...options, lint: false, warnings }));
    warnings.push(...tests.xr.warnings.filter((message) => !warnings.includes(message)));
    const problem = `${choice.identity.label} fails its tests (${summarise(tests)})`;
    if (tests.status !== 'pass') {
      if (choice.required && !options.force) return { failed: choice.identity, tests };
      warnOnce(options.force ? `${problem}, so its times may mean little.` : `${problem}, so it is left out.`);
    }
    if (tests.status === 'pass' || options.force) chosen.push({ ...choice, failsTests: tests.status !== 'pass' });
  }

  const { source, ...measured } = await buildAndMeasure(chosen, support, setup);
  // Steady competition for the cores stretches long calls more than short ones, and need not show as spread.
  if (!measured.noisy && (loadavg()[0] ?? 0) > BUSY_LOAD_PER_CORE * Math.max(cpus().length, 2)) {
    measured.noisy = true;
    warnOnce('The machine is noisy: other work is competing for its cores. Close it for times that you can trust.');
  }
  const { identity } = chosen[0] as ChosenSolution;
  return { source, track: solution.track, exercise: solution.exercise, solution: identity, ...measured, warnings };
}

async function buildAndMeasure(
  chosen: ChosenSolution[],
  support: BenchSupport,
  options: BenchOptions & BuildOptions,
): Promise<Measurement & Pick<BenchResult, 'source' | 'sandbox'>> {
  const { fallback, ...result } = await withBuilds(chosen, support, options, async (builds) => {
    const { solutions, settings, ...about } = builds;
    const seconds = options.time ?? SECONDS_PER_SOLUTION * solutions.length;
    return { ...about, ...(await measure(solutions, { ...settings, seconds })) };
  });
  if (result.cases.length > 0) return result;
  if (fallback) {
    options.warn(`No case of --source ${result.source} works here. Using --source ${fallback} instead.`);
    return buildAndMeasure(chosen, support, { ...options, source: fallback });
  }
  const problem = 'No case could be timed. Write or mend a benchmark: xr bench edit';
  throw unableError('no_cases', `${problem}\n${renderLeftOut(result.leftOut, false)}`);
}
