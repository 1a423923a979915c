import { vi } from 'vitest';
import { fuzzSolution } from '../../../src/features/fuzz/fuzz-solution.ts';
import { openCallSession } from '../../../src/run/calls/session.ts';
import { readSolution } from '../../../src/workspace/solution.ts';
import { mentor } from '../../support/xr.ts';

const OPTIONS = { sandbox: true, quiet: true, timeout: 60, testedBy: 'local' };

function solutionIn(dir) {
  for (const [name, value] of Object.entries(mentor().env)) vi.stubEnv(name, value);
  return readSolution(dir);
}

/** Searches without running the tests first, which would take most of the time. */
export function search(dir) {
  return fuzzSolution(solutionIn(dir), OPTIONS);
}

/** What the harness reports for one job of the exercise's first call, timed for this long. */
export async function timedReport(dir, args, ns, mode) {
  const session = await openCallSession(solutionIn(dir), OPTIONS);
  try {
    const { harness } = await session.build();
    return (await harness.run([{ ...session.exercise.calls[0].job(args), ns }], 60, mode)).report;
  } finally {
    session.close();
  }
}
