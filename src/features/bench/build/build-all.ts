import type { BenchSource, Context } from '../../../adapter/index.ts';
import { EXIT, unableError, usageError, XrError } from '../../../base/errors.ts';
import { clip } from '../../../base/text/format.ts';
import { describeLimit, howToRaise } from '../../../run/process/limits.ts';
import { openWorkbench, type Workbench, type WorkbenchOptions } from '../../../run/workbench/workbench.ts';
import type { Entrant } from '../choose/chosen-solutions.ts';
import { sizeRanges } from '../measure/sizes.ts';
import type { MeasureOptions } from '../measure/survey.ts';
import type { BenchSupport } from '../support.ts';
import { type Contender, startContender } from './built-solution.ts';
import { type CustomFile, findCustomFile } from './custom-file.ts';

const SOURCES: BenchSource[] = ['custom', 'exercise', 'tests'];
const DEFAULT_LEAST_JOB_MS = 2;

export interface LineupOptions extends WorkbenchOptions {
  source?: BenchSource;
}

/** Solutions built on the same cases. The first is the one in question. */
export interface Lineup {
  source: BenchSource;
  /** The source to try if none of these cases works. */
  fallback?: BenchSource;
  contenders: Contender[];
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

type Build = (entrant: Entrant, cases: CaseSet) => Promise<Contender | string>;

/** Builds every solution on the first source that works, and keeps the working copies for as long as `use` takes. */
export async function withLineup<Result>(
  [subject, ...rivals]: Entrant[],
  support: BenchSupport,
  options: LineupOptions,
  use: (lineup: Lineup) => Promise<Result>,
): Promise<Result> {
  if (!subject) throw new Error('A lineup needs a solution');
  const workbenches: Workbench[] = [];
  const open = async ({ solution }: Entrant): Promise<Workbench> => {
    const workbench = await openWorkbench(solution, support.adapter, options);
    workbenches.push(workbench);
    return workbench;
  };
  const build: Build = async (entrant, cases) => buildContender(entrant, await open(entrant), cases, support);
  try {
    const { context, sandboxName } = await open(subject);
    const [cases, first] = await buildSubject(subject, caseSets(context, support, options.source), build, options);
    const contenders = [first];
    for (const rival of rivals) {
      const built = await build(rival, cases);
      const problem = `${rival.identity.label} does not build with the same cases`;
      if (typeof built !== 'string') contenders.push(built);
      else if (rival.required) throw buildFailure(`${problem}. Try another --source.\n${built}`, rival);
      else options.warn(`${problem}, so it is left out.`);
    }
    const { resolutionNs, leastJobMs = DEFAULT_LEAST_JOB_MS } = support.benchmarker;
    const customText = cases.custom?.text ?? '';
    const settings = { customText, resolutionNs, leastJobNs: leastJobMs * 1e6, warn: options.warn };
    return await use({ source: cases.source, fallback: cases.fallback, contenders, settings, sandbox: sandboxName });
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
  subject: Entrant,
  sets: CaseSet[],
  build: Build,
  options: LineupOptions,
): Promise<[CaseSet, Contender]> {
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

function buildFailure(message: string, { failsTests }: Entrant): XrError {
  return failsTests ? new XrError('bench_failed', message, EXIT.solutionAtFault) : unableError('bench_failed', message);
}

async function buildContender(
  { identity }: Entrant,
  workbench: Workbench,
  { source, custom, files, testFiles }: CaseSet,
  { benchmarker }: BenchSupport,
): Promise<Contender | string> {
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
  const built = 'start' in outcome ? await startContender(identity, workbench, outcome) : outcome.compileError;
  return typeof built === 'string' ? workbench.toRealPaths(clip(built, 40)) : built;
}
