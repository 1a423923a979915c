import { basename, dirname } from 'node:path';
import { usageError } from '../../../base/errors.ts';
import { realPathIfExists } from '../../../base/system/files.ts';
import { resolveTarget } from '../../../target/resolve-target.ts';
import { previousIteration } from '../../../workspace/iterations.ts';
import { readSolution, type Solution } from '../../../workspace/solution.ts';
import { downloadedSolutions, ownSolution } from '../../../workspace/solutions.ts';
import { AGAINST_KEYWORDS } from './against.ts';
import type { Candidate } from './candidate.ts';

/** Candidates among the solutions that the mentor has, or names by a TARGET. */

export function subjectItself(solution: Solution): Candidate {
  const labels = labelsFor(solution, 'this');
  const name = labels[0] === 'this' ? 'this solution' : undefined;
  return { role: 'subject', labels, name, required: true, versions: [solution] };
}

export function mine({ track, exercise }: Solution, required: boolean): Candidate[] {
  const solution = ownSolution(track, exercise);
  return solution ? [{ role: 'mine', labels: ['mine'], name: 'your solution', required, versions: [solution] }] : [];
}

export function previous(subject: Solution, required: boolean): Candidate[] {
  const iteration = previousIteration(subject);
  const solution = iteration && readSolution(iteration.dir);
  if (!solution) return [];
  const name = `iteration ${iteration.number}`;
  return [{ role: 'previous', labels: ['previous'], name, required, versions: [solution] }];
}

export function allOthers(subject: Solution): Candidate[] {
  const others = downloadedSolutions(subject.track, subject.exercise).map((solution) => other(solution, false));
  return [...mine(subject, false), ...others].filter(
    (candidate) => candidateFolder(candidate) !== realPathIfExists(subject.dir),
  );
}

export async function named({ track, exercise }: Solution, target: string): Promise<Candidate> {
  const { solution } = await resolveTarget(target, { aside: true });
  if (solution.track === track && solution.exercise === exercise) return other(solution, true);
  const problem = `${target} is a solution of ${solution.track}/${solution.exercise}.`;
  throw usageError('different_exercise', `${problem} Give --against one of ${track}/${exercise}.`);
}

/** Undefined for a reference, whose folder is made later. */
export function candidateFolder({ versions }: Candidate): string | undefined {
  return Array.isArray(versions) ? realPathIfExists(versions[0].dir) : undefined;
}

function other(solution: Solution, required: boolean): Candidate {
  return { role: 'other', labels: labelsFor(solution), required, versions: [solution] };
}

function labelsFor({ handle, dir, exercise }: Solution, withoutHandle?: string): string[] {
  const folder = basename(dir) === exercise ? basename(dirname(dir)) : basename(dir);
  return [handle ?? withoutHandle ?? folder, folder, dir].filter((label) => !AGAINST_KEYWORDS.includes(label));
}
