import type { BenchSource, Context } from '../../../adapter/index.ts';
import { usageError } from '../../../base/errors.ts';
import type { BenchSupport } from '../common/support.ts';
import { type CustomFile, findCustomFile } from './custom-file.ts';
import type { DescribedCases } from './described-cases.ts';
import { sizeRanges } from './sizes.ts';

const SOURCES: BenchSource[] = ['custom', 'exercise', 'tests'];

/** The cases, as taken from the first solution. */
export interface CaseSet {
  source: BenchSource;
  fallback?: BenchSource;
  custom?: CustomFile;
  described?: DescribedCases;
  files: Map<string, string>;
  testFiles: string[];
}

/** The sources that this solution has, in the order to try them. */
export function caseSets(
  context: Context,
  { benchmarker }: BenchSupport,
  wanted: BenchSource | undefined,
  described: DescribedCases | undefined,
): CaseSet[] {
  const testFiles = context.files.test;
  const sets = (wanted ? [wanted] : SOURCES).flatMap((source): CaseSet[] => {
    const custom = source === 'custom' ? findCustomFile(context, benchmarker) : undefined;
    if (source === 'custom' && described && !custom?.isOwn) return [{ source, described, files: new Map(), testFiles }];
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
