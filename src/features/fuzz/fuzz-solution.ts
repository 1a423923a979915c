import { messageOf, XrError } from '../../base/errors.ts';
import { lastLines } from '../../base/text/format.ts';
import { invalidDescription } from '../../run/calls/own-files.ts';
import { type CallSession, openCallSession, type SessionOptions } from '../../run/calls/session.ts';
import type { Solution } from '../../workspace/solution.ts';
import { counterexampleOf } from './counterexample.ts';
import type { FuzzResult } from './result.ts';
import { type SearchOptions, search } from './search.ts';

export const DEFAULT_SEED = 1;

export type FuzzOptions = Partial<Omit<SearchOptions, 'maxSeconds'>>;

/** Searches a solution that passes its tests for inputs on which it is wrong. */
export async function fuzzSolution(solution: Solution, options: FuzzOptions & SessionOptions): Promise<FuzzResult> {
  const session = await openCallSession(solution, options);
  if (typeof session === 'string') return noSearch('not-covered', session, options);
  try {
    return await fuzzIn(session, options);
  } finally {
    session.close();
  }
}

/** The same, where the caller has other uses for the build. The result is reused while the files are unchanged. */
export async function fuzzIn(session: CallSession, options: FuzzOptions): Promise<FuzzResult> {
  const { seed = DEFAULT_SEED, time, patience } = options;
  const memory = session.cachedOutcome<FuzzResult>('fuzz', seed);
  if (memory.outcome && time === undefined && !(patience && memory.outcome.cutShort)) return memory.outcome;
  try {
    const result = await searchIn(session, { seed, time, patience });
    if (time === undefined) memory.keep(result);
    return result;
  } catch (error) {
    if (error instanceof XrError || (error as Error | undefined)?.name === 'AbortError') throw error;
    throw invalidDescription(session.exercise.origin, messageOf(error));
  }
}

async function searchIn(session: CallSession, options: FuzzOptions & { seed: number }): Promise<FuzzResult> {
  const { exercise } = session;
  const built = await session.build();
  if (typeof built === 'string')
    return noSearch(
      'no-fit',
      `xr's calls do not compile against it:\n${built.split('\n').slice(0, 12).join('\n')}`,
      options,
    );
  const { harness, workbench } = built;
  const { tidyPaths, limits } = workbench;
  const found = await search(exercise.calls, harness, { ...options, maxSeconds: limits.time });
  if (found.fitting.length === 0) {
    const misfit = found.misfit && counterexampleOf(exercise, found.misfit, tidyPaths);
    const reason = misfit
      ? `${lastLines(misfit.call, 5)} gave ${misfit.actual ?? 'no answer'}, where xr expected ${misfit.expected ?? 'an error'}.`
      : `xr's harness could not load it:\n${tidyPaths(found.complaint ?? '')}`;
    return noSearch('no-fit', reason, options);
  }
  const unfit = exercise.calls.filter((call) => !found.fitting.includes(call)).map(({ bound }) => bound.name);
  return {
    status: found.failures.length > 0 ? 'found' : 'none',
    inputs: found.inputs,
    seed: options.seed,
    counterexamples: found.failures.map((failure) => counterexampleOf(exercise, failure, tidyPaths)),
    ...(found.cutShort && { cutShort: true }),
    ...(unfit.length > 0 && { unfit }),
  };
}

function noSearch(status: 'not-covered' | 'no-fit', reason: string, { seed = DEFAULT_SEED }: FuzzOptions): FuzzResult {
  return { status, inputs: 0, seed, counterexamples: [], reason };
}
