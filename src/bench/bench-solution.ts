import { unableError } from '../errors.ts';
import type { ResolvedTarget } from '../solution/resolve-target.ts';
import { warn } from '../terminal/output.ts';
import { summarise } from '../testing/render.ts';
import type { TestResult } from '../testing/result.ts';
import { testSolution } from '../testing/test-solution.ts';
import { type Entrant, findEntrants } from './entrants.ts';
import { type LineupOptions, withLineup } from './lineup.ts';
import { measure } from './measure.ts';
import { renderLeftOut } from './render.ts';
import type { BenchResult, Identity } from './result.ts';
import { requireBenchSupport } from './support.ts';

const SECONDS_PER_SOLUTION = 5;

export interface BenchOptions extends Omit<LineupOptions, 'warn'> {
  /** TARGETs, `mine`, `previous`, `all` or `none`. Default: `mine` and `previous`, if they exist. */
  against?: string[];
  /** Seconds for all the timing. */
  time?: number;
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

  const entrants: Entrant[] = [];
  for (const entrant of await findEntrants(solution, options.against)) {
    const known = entrant.identity.role === 'subject' ? options.tested : undefined;
    const tests = known ?? (await testSolution(entrant.solution, { ...options, lint: false, warnings }));
    warnings.push(...tests.xr.warnings.filter((message) => !warnings.includes(message)));
    const problem = `${entrant.identity.label} fails its tests (${summarise(tests)})`;
    if (tests.status !== 'pass') {
      if (entrant.required && !options.force) return { failed: entrant.identity, tests };
      warnOnce(options.force ? `${problem}, so its times may mean little.` : `${problem}, so it is left out.`);
    }
    if (tests.status === 'pass' || options.force) entrants.push(entrant);
  }

  return withLineup(entrants, support, setup, async ({ source, contenders, settings, sandbox }) => {
    const seconds = options.time ?? SECONDS_PER_SOLUTION * contenders.length;
    const measurement = await measure(contenders, { ...settings, seconds });
    if (measurement.cases.length === 0) {
      const problem = 'No case could be timed. Write or mend a benchmark: xr bench edit';
      throw unableError('no_cases', `${problem}\n${renderLeftOut(measurement.leftOut, false)}`);
    }
    const { track, exercise } = solution;
    const { identity } = entrants[0] as Entrant;
    return { source, track, exercise, solution: identity, ...measurement, sandbox, warnings };
  });
}
