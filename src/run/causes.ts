import { nameSome } from '../base/text/format.ts';
import type { Input } from './input/input.ts';
import { findMisplacedWork, misplacementWarning } from './input/misplaced.ts';
import { findOwnTests } from './input/own-tests.ts';
import type { Cause, TestResult } from './result.ts';
import type { RunOptions } from './runner.ts';
import type { SiteRun } from './site/as-on-site.ts';
import { slowRunOf, slowRunWarning } from './site/duration.ts';

type Circumstances = Pick<TestResult['xr'], 'ownTests' | 'slow' | 'causes'>;

/** What xr knows of a run beyond its verdict. It warns the mentor of it, unless a download has (`said`). */
export function circumstancesOf(
  input: Input,
  { files, run, fatal = [] }: SiteRun,
  status: TestResult['status'],
  { warn, runnerArgs = [] }: RunOptions,
  said: string[],
): Circumstances {
  const misplaced = status !== 'pass' && fatal.length === 0 ? findMisplacedWork(input, files) : undefined;
  const warning = misplaced && misplacementWarning(misplaced, said);
  if (warning) warn(warning);

  const own =
    run.outcome.exitCodeOnly || status === 'error' ? undefined : findOwnTests(input, files, run.outcome.tests);
  if (own?.uncounted.length && runnerArgs.length === 0 && !run.limit)
    warn(`The student's own tests in ${nameSome(own.uncounted)} were not run, and do not count.`);

  const slow = slowRunOf(run, input.solution.track);
  if (slow?.isNearLimit) warn(slowRunWarning(slow));

  const causes: Cause[] = [
    ...fatal.map(({ kind, name, version, siteVersions }): Cause => {
      return { kind: kind === 'package' ? 'missing-package' : 'newer-language', name, version, siteVersions };
    }),
    ...(misplaced ? [misplaced] : []),
    ...(status !== 'pass' && input.changedTests ? [{ kind: 'changed-tests', files: input.changedTests } as const] : []),
    ...(own?.failing ?? []).map((test): Cause => ({ kind: 'own-test', ...test })),
  ];
  return { ownTests: own?.names ?? [], slow, causes: causes.length > 0 ? causes : undefined };
}
