import { explainError } from '../../base/system/disk-faults.ts';
import { paint, warn } from '../../base/terminal/output.ts';
import { nameSome } from '../../base/text/format.ts';
import type { SinceLast, TestResult } from '../../run/result.ts';
import { addFacts, keptIterations } from '../../workspace/iterations.ts';
import { editedPaths } from '../../workspace/snapshot.ts';
import type { Solution } from '../../workspace/solution.ts';
import { summariseTests } from './render.ts';

/**
 * Keeps the verdict and each test's outcome with the latest iteration, and compares it with the last one that was tested.
 * An edited folder, or other tests than the site's, say nothing about the student's iteration, so they are passed over.
 */
export function recordProgress(solution: Solution, result: TestResult): SinceLast | undefined {
  try {
    return recordAndCompare(solution, result);
  } catch (error) {
    // The verdict stands without it.
    warn(`Not compared with the last iteration: ${explainError(error)}`);
    return undefined;
  }
}

function recordAndCompare(solution: Solution, result: TestResult): SinceLast | undefined {
  const [latest, ...earlier] = keptIterations(solution).reverse();
  const ranOtherTests = result.xr.testOrigin === 'as-is' || result.xr.testOrigin === 'latest';
  if (!latest || ranOtherTests || result.xr.wasKilled || editedPaths(solution.dir, latest.dir).length > 0)
    return undefined;
  const verdict = { status: result.status, summary: summariseTests(result) };
  if (result.xr.verdictFrom !== 'per-test') {
    addFacts(latest.dir, { verdict });
    return undefined;
  }
  const outcomes = result.tests.map(({ name, status }): [string, boolean] => [name, status === 'pass']);
  // Where names repeat, a failure comes last and so wins.
  const now = new Map([...outcomes, ...outcomes.filter(([, passed]) => !passed)]);
  for (const name of result.xr.notRun) now.set(name, false);
  // A student can make a test of their own pass by changing the test.
  for (const name of result.xr.ownTests) now.delete(name);
  addFacts(latest.dir, { verdict, tests: Object.fromEntries(now) });

  const last = earlier.find((iteration) => iteration.tests);
  if (!last) return undefined;
  const before = new Map(Object.entries(last.tests ?? {}).filter(([name]) => !result.xr.ownTests.includes(name)));
  return { iteration: last.number, fixed: passingOnlyIn(now, before), broken: passingOnlyIn(before, now) };
}

// A run that knew no test at all, such as one that did not compile, passed none.
function passingOnlyIn(run: Map<string, boolean>, other: Map<string, boolean>): string[] {
  return [...run.keys()].filter((name) => run.get(name) && (other.size === 0 || other.get(name) === false));
}

export function renderProgress({ iteration, fixed, broken }: SinceLast): string {
  const parts = [
    fixed.length > 0 && `${paint('green', `${fixed.length} fixed`)} (${nameSome(fixed)})`,
    broken.length > 0 && `${paint('red', `${broken.length} broken`)} (${nameSome(broken)})`,
  ];
  return `Since iteration ${iteration}: ${parts.filter(Boolean).join(', ') || 'no test fixed or broken'}`;
}
