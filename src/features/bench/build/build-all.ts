import type { BenchSource } from '../../../adapter/index.ts';
import { EXIT, unableError, XrError } from '../../../base/errors.ts';
import { clip } from '../../../base/text/format.ts';
import { inputFor } from '../../../run/input/gather.ts';
import { describeLimit, howToRaise } from '../../../run/process/limits.ts';
import { openWorkbench, type Workbench, type WorkbenchOptions } from '../../../run/workbench/workbench.ts';
import { type ChosenSolution, isReference } from '../choose/candidate.ts';
import { sentenceCaseName } from '../common/names.ts';
import type { BenchSupport } from '../common/support.ts';
import { twoAtATime } from '../common/two-at-a-time.ts';
import { type BuiltSolution, listCases } from './built-solution.ts';
import { type CaseSet, caseSets } from './case-sets.ts';
import { type SourceOf, studentSource } from './student-source.ts';

const DEFAULT_MIN_JOB_MS = 2;

export interface BenchBuildOptions extends WorkbenchOptions {
  source?: BenchSource;
  /** The first solution will be profiled. */
  profile?: boolean;
}

export interface TimingSettings {
  customText: string;
  resolutionNs: number;
  minJobNs: number;
  coldCallNs: number;
  warn(message: string): void;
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
  const open = async ({ solution, identity, replacing }: ChosenSolution): Promise<Workbench> => {
    const tests = isReference(identity) ? 'as-is' : undefined;
    const input = await inputFor(solution, support.adapter, { replacing, tests, quiet: true });
    const workbench = await openWorkbench(input.solution, support.adapter, { ...options, changes: input.changes });
    workbenches.push(workbench);
    return workbench;
  };
  try {
    const { context, sandboxName: sandbox } = await open(chosen[0] as ChosenSolution);
    for (const cases of caseSets(context, support, options.source)) {
      const built = await twoAtATime(chosen, async (candidate, index) => {
        const workbench = await open(candidate);
        const profiled = index === 0 && options.profile === true;
        return {
          attempt: await buildSolution(candidate, workbench, cases, support, profiled),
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
        settings: settingsFor(cases, support, options),
        sandbox,
        sourceOf,
      });
    }
    throw new Error('The last source has no fallback');
  } finally {
    for (const workbench of workbenches) workbench.close();
  }
}

/** The solutions to time, or undefined if the next source is to be tried. */
function usable(
  [subject, ...rivals]: ChosenSolution[],
  [own = '', ...theirs]: Attempt[],
  { source, custom, fallback }: CaseSet,
  { warn }: BenchBuildOptions,
): BuiltSolution[] | undefined {
  const tryNext = (problem: string): undefined => void warn(`${problem}. Using --source ${fallback} instead.`);
  if (typeof own === 'string' || own.cases.length + own.leftOut.length === 0) {
    const what = custom?.path ?? `The benchmark from the ${source}`;
    const problem = `${what} ${typeof own === 'string' ? 'does not build with this solution' : 'holds no case'}`;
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

function settingsFor({ custom }: CaseSet, { benchmarker }: BenchSupport, { warn }: BenchBuildOptions): TimingSettings {
  const { resolutionNs, leastJobMs = DEFAULT_MIN_JOB_MS, coldCallMs = leastJobMs } = benchmarker;
  return {
    customText: custom?.text ?? '',
    resolutionNs,
    minJobNs: leastJobMs * 1e6,
    coldCallNs: coldCallMs * 1e6,
    warn,
  };
}

function buildFailure(message: string, { failsTests }: ChosenSolution): XrError {
  return failsTests ? new XrError('bench_failed', message, EXIT.solutionAtFault) : unableError('bench_failed', message);
}

async function buildSolution(
  { identity }: ChosenSolution,
  workbench: Workbench,
  { source, custom, files, testFiles }: CaseSet,
  { benchmarker }: BenchSupport,
  profiled: boolean,
): Promise<Attempt> {
  const { context } = workbench;
  if (source !== 'custom') for (const path of benchmarker.caseFiles(context, source)) context.copy.remove(path);
  for (const [path, text] of files) context.copy.write(path, text);
  const { outcome, limit } = await workbench.run(
    benchmarker.build({
      ...context,
      files: { ...context.files, test: custom ? context.files.test : testFiles },
      source,
      customText: custom?.text ?? '',
      caseFiles: [...files.keys()],
      profiled,
    }),
  );
  if (limit) return `Stopped by ${describeLimit(limit, workbench.limits)}. To allow more: ${howToRaise(limit)}`;
  const built = 'start' in outcome ? await listCases(identity, workbench, outcome) : outcome.compileError;
  return typeof built === 'string' ? workbench.tidyPaths(clip(built, 40)) : built;
}
