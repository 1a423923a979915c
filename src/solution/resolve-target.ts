import { usageError } from '../errors.ts';
import { findSolutionAround, type Solution } from './solution.ts';

export interface ResolvedTarget {
  solution: Solution;
  /** Already shown on stderr; kept for `--json`. */
  warnings: string[];
}

/** The solution that a TARGET names. */
export async function resolveTarget(target: string | undefined): Promise<ResolvedTarget> {
  const solution = findSolutionAround(target ?? '.');
  if (!solution) throw usageError('not_an_exercise', `${target ?? 'This folder'} is not an exercise.`);
  return { solution, warnings: [] };
}
