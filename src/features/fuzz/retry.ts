import type { CallSession } from '../../run/calls/session.ts';
import { counterexampleOf } from './counterexample.ts';
import { isSideEffect } from './judge.ts';
import type { Counterexample, KnownInput } from './result.ts';
import { tryAlone } from './search.ts';

/**
 * Tries an input on which an earlier iteration failed. The search must have shown that its call fits. The answer is
 * `unknown` if the call is gone from the description, or if the outcome is in doubt.
 */
export async function retryInput(
  session: CallSession,
  input: KnownInput,
): Promise<Counterexample | 'fixed' | 'unknown'> {
  const { name, kind, args, fault } = input;
  const call = session.exercise.calls.find(({ bound }) => bound.name === name);
  if (!call || call.described.parameters.length !== args?.length) return 'unknown';
  const memory = session.cachedOutcome<Counterexample | 'fixed'>('retry', [name, args, fault]);
  if (memory.outcome) return memory.outcome;
  const built = await session.build();
  if (typeof built === 'string') return 'unknown';
  const { limits, tidyPaths } = built.workbench;
  const tried = await tryAlone({ call, kind, args }, built.harness, limits.time);
  if (!tried) return 'unknown';
  const isFixed = tried === 'right' || (isSideEffect(tried) && !isSideEffect({ fault }));
  const outcome = isFixed ? 'fixed' : counterexampleOf(session.exercise, tried, tidyPaths);
  memory.keep(outcome);
  return outcome;
}
