import type { ReportedTest } from '../../src/adapter/index.ts';

/** A test as the test file declares it. */
export type DeclaredTest = Omit<ReportedTest, 'status' | 'message' | 'output'> & { optional?: boolean };

/**
 * The declared tests in their order, each with its result. One without a result did not run, and never inherits
 * the status of the run. Results that nothing declared follow at the end.
 */
export function reconcile(declared: DeclaredTest[], results: ReportedTest[]): ReportedTest[] {
  const unclaimed = new Set(results);
  const byName = new Map<string, ReportedTest[]>();
  for (const result of results) {
    if (!byName.get(result.name)?.push(result)) byName.set(result.name, [result]);
  }
  const tests = declared.map(({ optional, ...test }): ReportedTest => {
    const result = byName.get(test.name)?.shift();
    if (!result) return { ...test, status: optional ? 'optional' : 'not-run' };
    unclaimed.delete(result);
    return { ...test, ...result };
  });
  return [...tests, ...unclaimed];
}

/**
 * The same for a runner that may name a test differently from its source, or expand it into several.
 * Declared tests without a result count only if there are fewer results than declarations.
 */
export function reconcileByCount(declared: DeclaredTest[], results: ReportedTest[]): ReportedTest[] {
  const reported = new Set(results.map((result) => result.name));
  const isShort = results.length < declared.length;
  return reconcile(isShort ? declared : declared.filter((test) => reported.has(test.name)), results);
}
