import type { Solution } from '../../../workspace/solution.ts';
import type { Identity } from '../common/result.ts';

/** A solution on disk that is to be timed. */
export interface ChosenSolution {
  solution: Solution;
  identity: Identity;
  /** It was asked for by name, so xr cannot go on without it. */
  required: boolean;
  /** It is timed only because of `--force`. */
  failsTests?: boolean;
  /** Files that take the place of the folder's. */
  replacing?: Map<string, Uint8Array>;
}

/** What `--against` names, before any test has run. */
export interface Candidate extends Omit<Identity, 'label' | 'name' | 'dir'> {
  /** From the plainest to the most exact. The first that is free is taken. */
  labels: string[];
  /** Default: the label. */
  name?: string;
  required: boolean;
  /** The first of these that passes the tests is timed. Only a reference has more than one. */
  versions: Iterable<Solution> | AsyncIterable<Solution>;
}

export function isReference({ role }: Pick<Identity, 'role'>): boolean {
  return role === 'example' || role === 'approach' || role === 'community';
}
