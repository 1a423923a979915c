import type { BenchSource, Context } from '../../../adapter/index.ts';
import { EXIT, unableError, usageError, XrError } from '../../../base/errors.ts';
import { clip } from '../../../base/text/format.ts';
import { describeLimit, howToRaise } from '../../../run/process/limits.ts';
import { openWorkbench, type Workbench, type WorkbenchOptions } from '../../../run/workbench/workbench.ts';
import type { ChosenSolution } from '../choose/chosen-solutions.ts';
import { sizeRanges } from '../measure/sizes.ts';
import type { MeasureOptions } from '../measure/survey.ts';
import type { BenchSupport } from '../support.ts';
import { type BuiltSolution, listCases } from './built-solution.ts';
import { type CustomFile, findCustomFile } from './custom-file.ts';

const SOURCES: BenchSource[] = ['custom', 'exercise', 'tests'];
const DEFAULT_LEAST_JOB_MS = 2;

export interface BuildOptions extends WorkbenchOptions {
  source?: BenchSource;
}

/** Solutions built on the same cases. The first is the one in question. */
export interface Builds {
  source: BenchSource;
  /** The source to try if none of these cases works. */
  fallback?: BenchSource;
  solutions: BuiltSolution[];
  settings: Omit<MeasureOptions, 'seconds'>;
  sandbox: string;
}

/** The cases, as taken from the first solution. */
interface CaseSet {
  source: BenchSource;
  fallback?: BenchSource;
  custom?: CustomFile;
  files: Map<string, string>;
  testFiles: string[];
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
  const open = async ({ solution }: ChosenSolution): Promise<Workbench> => {
    const workbench = await openWorkbench(solution, support.adapter, options);
    workbenches.push(workbench);
    return workbench;
  };
  const build: Build = async (choice, cases) => buildSolution(choice, await open(choice), cases, support);
  try {
    const { context, sandboxName } = await open(subject);
    const [cases, first] = await buildSubject(subject, caseSets(context, support, options.source), build, options);
    const solutions = [first];
    for (const rival of rivals) {
      const built = await build(rival, cases);
      const problem = `${rival.identity.label} does not build with the same cases`;
      if (typeof built !== 'string') solutions.push(built);
      else if (rival.required) throw buildFailure(`${problem}. Try another --source.\n${built}`, rival);
      else options.warn(`${problem}, so it is left out.`);
    }
    const { resolutionNs, leastJobMs = DEFAULT_LEAST_JOB_MS } = support.benchmarker;
    const customText = cases.custom?.text ?? '';
    const settings = { customText, resolutionNs, leastJobNs: leastJobMs * 1e6, warn: options.warn };
    return await use({ source: cases.source, fallback: cases.fallback, solutions, settings, sandbox: sandboxName });
  } finally {
    for (const workbench of workbenches) workbench.close();
  }
}

function caseSets(context: Context, { benchmarker }: BenchSupport, wanted: BenchSource | undefined): CaseSet[] {
  const testFiles = context.files.test;
  const sets = (wanted ? [wanted] : SOURCES).flatMap((source): CaseSet[] => {
    const custom = source === 'custom' ? findCustomFile(context, benchmarker) : undefined;
    const paths = source === 'custom' ? [] : benchmarker.caseFiles(context, source);
    const files = new Map(paths.map((path) => [path, context.copy.read(path) ?? '']));
    if (custom) sizeRanges(custom.text);
    return custom || files.size > 0 ? [{ source, custom, files, testFiles }] : [];
  });
  // The mentor will want to mend a file of their own, and not have it passed over.
  for (const [index, set] of sets.entries()) set.fallback = set.custom?.isOwn ? undefined : sets[index + 1]?.source;
  if (sets.length > 0) return sets;
  const lacking = { custom: 'benchmark file', exercise: 'benchmarks of its own', tests: 'tests that xr can time' };
  const problem = `${context.track}/${context.exercise} has no ${lacking[wanted ?? 'tests']}.`;
  throw usageError(
    'no_benchmark',
    `${problem} ${wanted ? 'Leave out --source, or write' : 'Write'} one: xr bench edit`,
  );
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
    }),
  );
  if (limit) return `Stopped by ${describeLimit(limit, workbench.limits)}. To allow more: ${howToRaise(limit)}`;
  const built = 'start' in outcome ? await listCases(identity, workbench, outcome) : outcome.compileError;
  return typeof built === 'string' ? workbench.toRealPaths(clip(built, 40)) : built;
}
