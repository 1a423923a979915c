import type { BenchSource } from '../../../adapter/index.ts';
import { EXIT, unableError, XrError } from '../../../base/errors.ts';
import { bindExercise } from '../../../run/calls/bind.ts';
import { inputFor } from '../../../run/input/gather.ts';
import type { Input } from '../../../run/input/input.ts';
import { openWorkbench, type Workbench, type WorkbenchOptions } from '../../../run/workbench/workbench.ts';
import { type ChosenSolution, isReference } from '../choose/candidate.ts';
import { sentenceCaseName } from '../common/names.ts';
import type { BenchSupport } from '../common/support.ts';
import { twoAtATime } from '../common/two-at-a-time.ts';
import { buildSolution } from './build-one.ts';
import type { BuiltSolution } from './built-solution.ts';
import { type CaseSet, caseSets } from './case-sets.ts';
import { type DescribedCases, describedCases } from './described-cases.ts';
import { type SourceOf, studentSource } from './student-source.ts';
import { type TimingSettings, timingSettings } from './timing-settings.ts';

export interface BenchBuildOptions extends WorkbenchOptions {
  source?: BenchSource;
  /** The first solution will be profiled. */
  profile?: boolean;
}

/** Solutions built on the same cases. The first is the one in question. */
export interface Builds {
  source: BenchSource;
  /** The source to try if none of these cases works. */
  fallback?: BenchSource;
  solutions: BuiltSolution[];
  settings: TimingSettings;
  sandbox: string;
  /** For the first solution's profile. */
  sourceOf: SourceOf;
}

/** A solution that is built, or the reason why it is not. */
type Attempt = BuiltSolution | string;

/** Builds every solution on the first source that works, and keeps the working copies for as long as `use` takes. */
export async function withBuilds<Result>(
  chosen: ChosenSolution[],
  support: BenchSupport,
  options: BenchBuildOptions,
  use: (builds: Builds) => Promise<Result>,
): Promise<Result> {
  const workbenches: Workbench[] = [];
  const inputOf = ({ solution, identity, replacing }: ChosenSolution): Promise<Input> =>
    inputFor(solution, support.adapter, { replacing, tests: isReference(identity) ? 'as-is' : undefined, quiet: true });
  const open = async (input: Input): Promise<Workbench> => {
    const workbench = await openWorkbench(input.solution, support.adapter, { ...options, changes: input.changes });
    workbenches.push(workbench);
    return workbench;
  };
  try {
    const input = await inputOf(chosen[0] as ChosenSolution);
    const { context, sandboxName: sandbox } = await open(input);
    const described =
      (options.source ?? 'custom') === 'custom' ? await describedFor(input, support, options.warn) : undefined;
    for (const cases of caseSets(context, support, options.source, described)) {
      const built = await twoAtATime(chosen, async (candidate, index) => {
        const workbench = await open(await inputOf(candidate));
        const profiled = index === 0 && options.profile === true;
        return {
          attempt: await buildSolution(candidate.identity, workbench, cases, support, profiled),
          copy: workbench.context.copy,
        };
      });
      const solutions = usable(
        chosen,
        built.map(({ attempt }) => attempt),
        cases,
        options,
      );
      if (!solutions) continue;
      const { source, fallback, files } = cases;
      const sourceOf = studentSource(context, built[0]?.copy.path() ?? '', [...files.keys()]);
      return await use({
        source,
        fallback,
        solutions,
        settings: timingSettings(support.benchmarker, options.warn, cases.custom?.text),
        sandbox,
        sourceOf,
      });
    }
    throw new Error('The last source has no fallback');
  } finally {
    for (const workbench of workbenches) workbench.close();
  }
}

/** A description that cannot be used costs a warning, since the other sources need none. */
export async function describedFor(
  input: Input,
  { adapter }: BenchSupport,
  warn: (message: string) => void,
): Promise<DescribedCases | undefined> {
  try {
    return describedCases(await bindExercise(input, adapter));
  } catch (error) {
    if (!(error instanceof XrError)) throw error;
    return void warn(error.message);
  }
}

/** The solutions to time, or undefined if the next source is to be tried. */
function usable(
  [subject, ...rivals]: ChosenSolution[],
  [own = '', ...theirs]: Attempt[],
  { source, custom, described, fallback }: CaseSet,
  { warn }: BenchBuildOptions,
): BuiltSolution[] | undefined {
  const tryNext = (problem: string): undefined => void warn(`${problem}. Using --source ${fallback} instead.`);
  if (typeof own === 'string' || own.cases.length + own.leftOut.length === 0) {
    const what = custom?.path ?? `The benchmark from the ${source}`;
    const fault = typeof own === 'string' ? 'does not build with this solution' : 'holds no case';
    const problem = described ? "xr's calls for this exercise do not fit this solution" : `${what} ${fault}`;
    if (fallback) return tryNext(problem);
    const next = custom ? 'Mend it with xr bench edit, or use --source tests.' : 'Write one: xr bench edit';
    throw buildFailure(`${problem}. ${next}${typeof own === 'string' ? `\n${own}` : ''}`, subject as ChosenSolution);
  }
  const problems = rivals.flatMap((rival, index) => {
    if (typeof theirs[index] !== 'string') return [];
    const problem = `${sentenceCaseName(rival.identity)} does not build with the same cases`;
    if (rival.required && !fallback) throw buildFailure(`${problem}. Try another --source.\n${theirs[index]}`, rival);
    return { problem, required: rival.required };
  });
  // Every rival passes the tests, so another source may still give the comparison.
  const fatal = problems.find(({ required }) => required || problems.length === rivals.length);
  if (fatal && fallback) return tryNext(fatal.problem);
  for (const { problem } of problems) warn(`${problem}, so it is left out.`);
  return [own, ...theirs.filter((attempt) => typeof attempt !== 'string')];
}

function buildFailure(message: string, { failsTests }: ChosenSolution): XrError {
  return failsTests ? new XrError('bench_failed', message, EXIT.solutionAtFault) : unableError('bench_failed', message);
}
