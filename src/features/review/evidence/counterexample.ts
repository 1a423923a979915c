import type { CallSession, SessionOptions } from '../../../run/calls/session.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import { readSolution } from '../../../workspace/solution.ts';
import { fuzzIn, fuzzSolution } from '../../fuzz/fuzz-solution.ts';
import { describeCounterexample } from '../../fuzz/markdown.ts';
import type { KnownInput } from '../../fuzz/result.ts';
import { retryInput } from '../../fuzz/retry.ts';
import { idFrom } from '../rules/directives.ts';
import type { Evidence, Measurement } from './evidence.ts';

export interface Bugs {
  counterexample?: Measurement;
  /** The call on which the last iteration was wrong, if this one gets it right. */
  fixedCall?: string;
}

/** Undefined if the binding does not fit. An input that still goes wrong comes before any new one. */
export async function searchForBugs(
  session: CallSession,
  evidence: Evidence,
  options: SessionOptions,
): Promise<Bugs | undefined> {
  const { status, unfit = [], counterexamples: found } = await fuzzIn(session, {});
  if (status === 'no-fit') return undefined;
  const earlier = await earlierInput(evidence, options);
  const retried = earlier && !unfit.includes(earlier.name) ? await retryInput(session, earlier) : 'unknown';
  const isRepeated = typeof retried === 'object';
  const counterexamples = isRepeated ? [retried, ...found.filter(({ call }) => call !== retried.call)] : found;
  const [first] = counterexamples;
  return {
    fixedCall: retried === 'fixed' ? earlier?.call : undefined,
    counterexample: first && {
      kind: 'counterexample',
      markdown: describeCounterexample(first, evidence.solution.track, isRepeated),
      ideas: [first.fault, `input-${idFrom(first.kind)}`],
      counterexamples,
    },
  };
}

/** The input of the last reply. If xr knows of no reply, it is the one that a draft for the last iteration had. */
async function earlierInput(
  { solution, madeBefore }: Evidence,
  options: SessionOptions,
): Promise<KnownInput | undefined> {
  const previous = keptIterations(solution).at(-2);
  if (!previous) return undefined;
  if (madeBefore.length > 0) return madeBefore.findLast(({ input }) => input)?.input;
  const earlier = previous.verdict?.status === 'pass' ? readSolution(previous.dir) : undefined;
  return earlier && (await fuzzSolution(earlier, options)).counterexamples[0];
}
