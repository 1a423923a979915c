import { isDescribed } from '../../../run/calls/descriptions.ts';
import type { SessionOptions } from '../../../run/calls/session.ts';
import { attempter } from '../attempt.ts';
import type { Evidence } from './evidence.ts';

/** Adds what calling a passing solution with xr's own inputs shows. If that cannot be done, it costs one warning. */
export async function withCalls(evidence: Evidence, run: Omit<SessionOptions, 'testedBy'>): Promise<Evidence> {
  const { solution, result } = evidence;
  const attempt = attempter(run);
  const found = await attempt('No other inputs are tried', async () => {
    if (!result || !isDescribed(solution.exercise)) return undefined;
    const [{ openCallSession }, { searchForBugs }, { measureGrowth }] = await Promise.all([
      import('../../../run/calls/session.ts'),
      import('./counterexample.ts'),
      import('./growth.ts'),
    ]);
    const options = { ...run, testedBy: result.xr.runner };
    const session = await openCallSession(solution, options);
    if (typeof session === 'string') return undefined;
    try {
      const bugs = await searchForBugs(session, evidence, options);
      return bugs && { ...bugs, growth: await attempt('The growth is not checked', () => measureGrowth(session)) };
    } finally {
      session.close();
    }
  });
  if (!found) return evidence;
  const { counterexample, growth, fixedCall } = found;
  return {
    ...evidence,
    measurements: [counterexample ?? [], growth ?? []].flat(),
    progress: evidence.progress && { ...evidence.progress, fixedCall },
  };
}
