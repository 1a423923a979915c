import type { BenchSource } from '../../adapter/index.ts';
import { XrError } from '../../base/errors.ts';
import type { Solution } from '../../workspace/solution.ts';
import { withBuilds } from './build/build-all.ts';
import type { ChosenSolution } from './choose/candidate.ts';
import type { Comparison } from './common/result.ts';
import { requireBenchSupport } from './common/support.ts';
import { describeFactor } from './display/phrases.ts';
import { measure } from './measure/measure.ts';

const DEFAULT_SECONDS = 6;

export interface Gain {
  /** The solution's time over the changed one's. */
  factor: number;
  /** Such as "3.2× faster". */
  words: string;
}

export interface ChangeOptions {
  sandbox: boolean;
  timeout?: number;
  /** The most seconds for the timing. */
  time?: number;
}

/**
 * What a solution gains when some of its files are replaced, if it surely gains. The caller has tested both.
 * Undefined also where nothing can be timed.
 */
export async function measureChange(
  solution: Solution,
  replacing: Map<string, Uint8Array>,
  { time = DEFAULT_SECONDS, ...options }: ChangeOptions,
): Promise<Gain | undefined> {
  const { dir } = solution;
  const chosen: ChosenSolution[] = [
    { solution, identity: { label: 'before', name: 'the solution', role: 'subject', dir }, required: true },
    { solution, identity: { label: 'after', name: 'the change', role: 'other', dir }, required: true, replacing },
  ];

  async function compare(source?: BenchSource): Promise<Comparison | undefined> {
    const support = await requireBenchSupport(solution.track);
    const [{ cases, comparisons, wrongAnswer }, fallback] = await withBuilds(
      chosen,
      support,
      { ...options, source, warn: () => {} },
      async (builds) =>
        [await measure(builds.solutions, { ...builds.settings, seconds: time }), builds.fallback] as const,
    );
    if (wrongAnswer) return undefined;
    return cases.length === 0 && fallback ? compare(fallback) : comparisons[0];
  }

  try {
    const { verdict, ratio } = (await compare()) ?? {};
    return verdict === 'slower' && ratio ? { factor: ratio, words: describeFactor(1 / ratio) } : undefined;
  } catch (error) {
    if (error instanceof XrError) return undefined;
    throw error;
  }
}
