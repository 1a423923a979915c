import { clip } from '../../../base/text/format.ts';
import { buildCallHarness } from '../../../run/calls/harness.ts';
import { describeLimit, howToRaise } from '../../../run/process/limits.ts';
import type { Workbench } from '../../../run/workbench/workbench.ts';
import type { Identity } from '../common/result.ts';
import type { BenchSupport } from '../common/support.ts';
import { type BuiltSolution, builtSolution, type Harness } from './built-solution.ts';
import type { CaseSet } from './case-sets.ts';
import { type DescribedCases, provenHarness } from './described-cases.ts';
import { listCases } from './listed-cases.ts';

/** Builds one solution on a set of cases. If that fails, the answer says why. */
export async function buildSolution(
  identity: Identity,
  workbench: Workbench,
  cases: CaseSet,
  support: BenchSupport,
  profiled: boolean,
): Promise<BuiltSolution | string> {
  const harness = cases.described
    ? await buildDescribed(workbench, cases.described, profiled)
    : await buildFromFiles(workbench, cases, support, profiled);
  return typeof harness === 'string'
    ? workbench.tidyPaths(clip(harness, 40))
    : builtSolution(identity, harness, workbench.limits);
}

async function buildDescribed(
  workbench: Workbench,
  described: DescribedCases,
  profiled: boolean,
): Promise<Harness | string> {
  const calls = await buildCallHarness(workbench, described.exercise, { optimised: true, profiled });
  return typeof calls === 'string' ? calls : provenHarness(calls, described, workbench.limits.time);
}

async function buildFromFiles(
  workbench: Workbench,
  { source, custom, files, testFiles }: CaseSet,
  { benchmarker }: BenchSupport,
  profiled: boolean,
): Promise<Harness | string> {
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
  return 'start' in outcome ? listCases(workbench, outcome) : outcome.compileError;
}
