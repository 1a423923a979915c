import { realPathIfExists } from '../base/system/files.ts';
import { keptIterations } from './iterations.ts';
import { readIteration, type Snapshot } from './snapshot.ts';
import type { Solution } from './solution.ts';

/**
 * Each file of a solution's folder as Exercism served it, or undefined if xr did not download the solution.
 * Whatever differs in the folder is the mentor's doing. The API does not tell which files the student submitted.
 */
export function servedFiles(solution: Pick<Solution, 'id' | 'dir' | 'stagedIn'>): Snapshot | undefined {
  if (solution.stagedIn) return readIteration(solution.stagedIn);
  const iterations = keptIterations(solution);
  const place = realPathIfExists(solution.dir);
  const iteration = iterations.find(({ dir }) => realPathIfExists(dir) === place) ?? iterations.at(-1);
  return iteration && readIteration(iteration.dir);
}

/** The site serves these words in place of a submitted file that is not UTF-8. */
export function isInvalidUnicode(bytes: Buffer): boolean {
  return bytes.length < 24 && bytes.toString().trim() === '[Invalid Unicode]';
}
