import type { BenchSource } from '../../../adapter/index.ts';
import { EXIT, unableError, XrError } from '../../../base/errors.ts';
import { clip } from '../../../base/text/format.ts';
import { inputFor } from '../../../run/input/gather.ts';
import { describeLimit, howToRaise } from '../../../run/process/limits.ts';
import { openWorkbench, type Workbench, type WorkbenchOptions } from '../../../run/workbench/workbench.ts';
import { type ChosenSolution, isReference } from '../choose/choice.ts';
import { opening } from '../display/phrases.ts';
import type { SourceOf } from '../measure/profile.ts';
import type { MeasureOptions } from '../measure/survey.ts';
import type { BenchSupport } from '../support.ts';
import { type BuiltSolution, listCases } from './built-solution.ts';
import { type CaseSet, caseSets } from './case-sets.ts';
import { studentSource } from './student-source.ts';

const DEFAULT_LEAST_JOB_MS = 2;

export interface BuildOptions extends WorkbenchOptions {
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
  settings: Omit<MeasureOptions, 'seconds'>;
  sandbox: string;
  /** For the first solution's profile. */
  sourceOf: SourceOf;
}

type Build = (choice: ChosenSolution, cases: CaseSet) => Promise<BuiltSolution | string>;

/** Builds every solution on the first source that works, and keeps the working copies for as long as `use` takes. */
export async function withBuilds<Result>(
  [subject, ...rivals]: ChosenSolution[],
  support: BenchSupport,
  options: BuildOptions,
  use: (builds: Builds) => Promise<Result>,
): Promise<Result> {
  if (!subject) throw new Error('There is no solution to build');
  const workbenches: Workbench[] = [];
  const open = async ({ solution, identity, replacing }: ChosenSolution): Promise<Workbench> => {
    const tests = isReference(identity) ? 'as-is' : undefined;
    const input = await inputFor(solution, support.adapter, { replacing, tests, quiet: true });
    const workbench = await openWorkbench(input.solution, support.adapter, { ...options, changes: input.changes });
    workbenches.push(workbench);
    return workbench;
  };
  const build: Build = async (choice, cases) =>
    buildSolution(choice, await open(choice), cases, support, choice === subject && options.profile === true);
  try {
    const { context, sandboxName } = await open(subject);
    const [cases, first] = await buildSubject(subject, caseSets(context, support, options.source), build, options);
    const sourceOf = studentSource(context, workbenches.at(-1)?.context.copy.path() ?? '', [...cases.files.keys()]);
    const solutions = [first];
    const unbuilt: string[] = [];
    for (const rival of rivals) {
      const built = await build(rival, cases);
      const problem = `${opening(rival.identity)} does not build with the same cases`;
      if (typeof built !== 'string') solutions.push(built);
      else if (rival.required) throw buildFailure(`${problem}. Try another --source.\n${built}`, rival);
      else unbuilt.push(problem);
    }
    // Every rival passes the tests, so another source may still give a comparison.
    if (unbuilt.length > 0 && solutions.length === 1 && cases.fallback) {
      options.warn(`${unbuilt[0]}. Using --source ${cases.fallback} instead.`);
      return await withBuilds([subject, ...rivals], support, { ...options, source: cases.fallback }, use);
    }
    for (const problem of unbuilt) options.warn(`${problem}, so it is left out.`);
    const { resolutionNs, leastJobMs = DEFAULT_LEAST_JOB_MS, coldCallMs = leastJobMs } = support.benchmarker;
    const customText = cases.custom?.text ?? '';
    const settings = {
      customText,
      resolutionNs,
      leastJobNs: leastJobMs * 1e6,
      coldCallNs: coldCallMs * 1e6,
      warn: options.warn,
    };
    const { source, fallback } = cases;
    return await use({ source, fallback, solutions, settings, sandbox: sandboxName, sourceOf });
  } finally {
    for (const workbench of workbenches) workbench.close();
  }
}

async function buildSubject(
  subject: ChosenSolution,
  sets: CaseSet[],
  build: Build,
  options: BuildOptions,
): Promise<[CaseSet, BuiltSolution]> {
  const [cases, ...fallbacks] = sets as [CaseSet, ...CaseSet[]];
  const built = await build(subject, cases);
  if (typeof built !== 'string' && built.cases.length + built.leftOut.length > 0) return [cases, built];

  const what = cases.custom?.path ?? `The benchmark from the ${cases.source}`;
  const problem = `${what} ${typeof built === 'string' ? 'does not build with this solution' : 'holds no case'}.`;
  if (cases.fallback) {
    options.warn(`${problem} Using --source ${cases.fallback} instead.`);
    return buildSubject(subject, fallbacks, build, options);
  }
  const next = cases.custom ? 'Mend it with xr bench edit, or use --source tests.' : 'Write one: xr bench edit';
  throw buildFailure(`${problem} ${next}${typeof built === 'string' ? `\n${built}` : ''}`, subject);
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
): Promise<BuiltSolution | string> {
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
