import { XrError } from '../../base/errors.ts';
import { readLimits } from '../process/limits.ts';
import type { Runner, RunnerInput, RunOptions, TestRun } from '../runner.ts';
import { describeShortfall, type Shortfall, type SiteFit } from './requirements.ts';

export interface SiteRun extends TestRun {
  /** What the build failed for, where that is something that the site lacks. */
  fatal?: Shortfall[];
}

/** Runs the tests, but lets the build fail where the site's would for want of a package or a newer language. */
export async function testAsOnSite(
  runner: Runner,
  input: RunnerInput,
  fit: SiteFit,
  options: RunOptions,
): Promise<SiteRun> {
  const { shortfalls, ignoresBuildFile } = fit;
  const describe = (some: Shortfall[]): string =>
    some.map((one) => describeShortfall(one, input.solution.track)).join('\n');
  const lacking = shortfalls.filter(({ isThere }) => isThere === 'no');
  const packages = lacking.filter(({ kind }) => kind === 'package');
  // Nothing is fetched or built for a solution that the site cannot build.
  if (packages.length > 0 && !ignoresBuildFile)
    return { ...notRun(input, options), ...failedBuild(describe(lacking), lacking) };

  const packagesToOmit = packages.map(({ name }) => name);
  const tested = await runner.test(input, { ...options, packagesToOmit }).catch((error) => {
    if (!(error instanceof XrError) || shortfalls.length === 0) throw error;
    throw new XrError(error.code, `${error.message}\n${describe(shortfalls)}`, error.exitCode);
  });
  const { compileError = '' } = tested.run.outcome;
  const fatal = !ignoresBuildFile || ignoresBuildFile.test(compileError) ? lacking : [];
  for (const shortfall of shortfalls) if (!fatal.includes(shortfall)) options.warn(describe([shortfall]));
  if (fatal.length === 0) return tested;
  return { ...tested, ...failedBuild(`${describe(fatal)}\n${compileError}`, fatal, tested) };
}

function failedBuild(compileError: string, fatal: Shortfall[], tested?: TestRun): Pick<SiteRun, 'run' | 'fatal'> {
  return { run: { outcome: { tests: [], compileError }, steps: tested?.run.steps ?? [] }, fatal };
}

function notRun({ solution }: RunnerInput, { timeout }: RunOptions): Omit<TestRun, 'run'> {
  return {
    files: solution.declared,
    sandbox: 'none',
    limits: readLimits(timeout),
    tidyPaths: (text) => text,
    lint: async () => [],
    close: () => {},
  };
}
