import { cpus, loadavg } from 'node:os';
import { unableError } from '../../base/errors.ts';
import { progress, warn } from '../../base/terminal/output.ts';
import { inputFor } from '../../run/input/gather.ts';
import { testedFiles } from '../../run/input/input.ts';
import type { ResolvedTarget } from '../../target/resolve-target.ts';
import { referencesByMerit } from './best-reference.ts';
import { type BenchBuildOptions, type Builds, describedFor, withBuilds } from './build/build-all.ts';
import type { ChosenSolution } from './choose/candidate.ts';
import { type ChooseOptions, chooseSolutions, type FailedTests } from './choose/chosen-solutions.ts';
import type { BenchResult } from './common/result.ts';
import { type BenchSupport, requireBenchSupport, requireToolchain } from './common/support.ts';
import { renderLeftOut } from './display/render.ts';
import { sentenceFor } from './display/sentence.ts';
import { type Measurement, measure } from './measure/measure.ts';
import { addMemory } from './measure/memory.ts';
import { profile } from './measure/profile.ts';

const SECONDS_PER_SOLUTION = 5;
const BUSY_LOAD_PER_CORE = 1.5;

export interface BenchOptions extends Omit<BenchBuildOptions, 'warn' | 'profile'>, Omit<ChooseOptions, 'warn'> {
  /** The most seconds for all the timing. */
  time?: number;
  /** Find the hottest lines too. `if-able` says nothing on a track that cannot. */
  profile?: boolean | 'if-able';
}

type Setup = BenchBuildOptions & Pick<BenchOptions, 'time'>;
type Findings = Measurement & Pick<BenchResult, 'source' | 'sandbox' | 'memory' | 'profile'>;

/** Tests a solution and its rivals, builds them on the same cases, and times them against each other. */
export async function benchSolution(target: ResolvedTarget, options: BenchOptions): Promise<BenchResult | FailedTests> {
  const { solution } = target;
  const warnings = [...target.warnings];
  const warnOnce = (message: string, wasShown = false): void => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    if (!wasShown) warn(message);
  };
  const support = await requireBenchSupport(solution.track);
  const { profiles = false } = support.benchmarker;
  if (options.profile === true && !profiles) warnOnce(`xr has no profiler for the ${solution.track} track.`);
  const setup = { ...options, profile: profiles && Boolean(options.profile), warn: warnOnce };

  await requireToolchain(support);
  const input = await inputFor(solution, support.adapter, { quiet: true });
  const subject = { solution, files: testedFiles(input), ...support };
  const chosen = await chooseSolutions(subject, setup, async () =>
    referencesByMerit(subject, await describedFor(input, support, warnOnce), setup),
  );
  if ('failed' in chosen) return chosen;
  const { source, ...found } = await buildAndMeasure(chosen, support, setup);
  if (options.profile === true && found.profile?.length === 0) {
    warnOnce("The profiler found no time in the solution's own lines. Give it larger cases: xr bench edit");
  }
  // Steady competition for the cores stretches long calls more than short ones, and need not show as spread.
  if (!found.noisy && (loadavg()[0] ?? 0) > BUSY_LOAD_PER_CORE * Math.max(cpus().length, 2)) {
    found.noisy = true;
    warnOnce('The machine is noisy: other work is competing for its cores. Close it for times that you can trust.');
  }
  if (found.wrongAnswer) denyWins(found);
  const { identity } = chosen[0] as ChosenSolution;
  const about = { source, track: solution.track, exercise: solution.exercise, solution: identity };
  return { ...about, summary: sentenceFor({ ...about, ...found }), ...found, warnings };
}

/** A solution that is wrong may be quick for leaving work undone. */
function denyWins({ comparisons, cases }: Measurement): void {
  for (const ratio of [...comparisons, ...cases.flatMap(({ others }) => others)]) {
    if (ratio.verdict === 'faster') ratio.verdict = 'inconclusive';
  }
}

async function buildAndMeasure(chosen: ChosenSolution[], support: BenchSupport, setup: Setup): Promise<Findings> {
  const [found, fallback] = await withBuilds(
    chosen,
    support,
    setup,
    async (builds) => [await measureBuilds(builds, support, setup), builds.fallback] as const,
  );
  if (found.cases.length > 0) return found;
  if (fallback) {
    const problem = `No case of --source ${found.source} works here, so xr uses --source ${fallback}.`;
    setup.warn(`${problem}\n${renderLeftOut(found.leftOut, false)}`);
    const next = await buildAndMeasure(chosen, support, { ...setup, source: fallback });
    return { ...next, wrongAnswer: found.wrongAnswer };
  }
  const problem = 'No case could be timed. Write or mend a benchmark: xr bench edit';
  throw unableError('no_cases', `${problem}\n${renderLeftOut(found.leftOut, false)}`);
}

async function measureBuilds(builds: Builds, { benchmarker }: BenchSupport, setup: Setup): Promise<Findings> {
  const { source, sandbox, solutions, settings, sourceOf } = builds;
  const measured = await measure(solutions, {
    ...settings,
    seconds: setup.time ?? SECONDS_PER_SOLUTION * solutions.length,
  });
  const { cases } = measured;
  const [subject] = solutions;
  if (!subject || cases.length === 0) return { source, ...measured, sandbox };
  if (benchmarker.memory) await addMemory(solutions, cases);
  const memory = cases.some(({ bytes }) => bytes !== undefined) ? (benchmarker.memory ?? 'allocated') : undefined;
  if (setup.profile) progress('Profiling…');
  const hot = setup.profile ? await profile(subject, cases, sourceOf) : undefined;
  return { source, ...measured, memory, profile: hot, sandbox };
}
