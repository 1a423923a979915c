import { basename, dirname } from 'node:path';
import { usageError } from '../../../base/errors.ts';
import { realPathIfExists } from '../../../base/system/files.ts';
import { resolveTarget } from '../../../target/resolve-target.ts';
import { previousIteration } from '../../../workspace/iterations.ts';
import { readSolution, type Solution } from '../../../workspace/solution.ts';
import { downloadedSolutions, ownSolution, ownSolutionDir } from '../../../workspace/solutions.ts';
import type { Identity } from '../result.ts';

/** A solution on disk that is to be timed, before any test or build. */
export interface ChosenSolution {
  solution: Solution;
  identity: Identity;
  /** It was asked for by name, so xr cannot go on without it. */
  required: boolean;
  /** It is timed only because of `--force`. */
  failsTests?: boolean;
}

type Found = Omit<ChosenSolution, 'identity'> & { role: Identity['role'] };

/** The solution in question, then each that `--against` names: by default `mine` and `previous`, if they exist. */
export async function chooseSolutions(subject: Solution, against: string[] | undefined): Promise<ChosenSolution[]> {
  const found: Found[] = [{ solution: subject, role: 'subject', required: true }];
  if (against) for (const name of against) found.push(...(await findNamed(subject, name)));
  else found.push(...mine(subject, false), ...previous(subject, false));

  const labels = new Set<string>();
  // Naming the solution itself is allowed, since it shows what noise alone does.
  const isRepeat = (item: Found, index: number): boolean =>
    found.slice(item.required ? 1 : 0, index).some((earlier) => isSameFolder(earlier.solution, item.solution));
  return found
    .filter((item, index) => !isRepeat(item, index))
    .map(({ solution, role, required }) => {
      const label = labelsFor(solution, role).find((item) => !labels.has(item)) ?? `#${labels.size + 1}`;
      labels.add(label);
      return { solution, required, identity: { label, role, dir: solution.dir } };
    });
}

async function findNamed(subject: Solution, name: string): Promise<Found[]> {
  const { track, exercise } = subject;
  if (name === 'none') return [];
  if (name === 'mine') {
    const where = ownSolutionDir(track, exercise);
    return insist(mine(subject, true), `You have no solution of your own in ${where}. Download yours there first.`);
  }
  if (name === 'previous') {
    const problem = 'xr has kept no earlier iteration of this solution. It keeps each one that it downloads.';
    return insist(previous(subject, true), problem);
  }
  if (name === 'all') {
    const others = downloadedSolutions(track, exercise).map(
      (solution): Found => ({ solution, role: 'other', required: false }),
    );
    const all = [...mine(subject, false), ...others].filter(({ solution }) => !isSameFolder(solution, subject));
    return insist(all, `No other solution of ${track}/${exercise} is in the workspace. Get one with: xr download UUID`);
  }
  const { solution } = await resolveTarget(name, { aside: true });
  if (solution.track === track && solution.exercise === exercise) return [{ solution, role: 'other', required: true }];
  const problem = `${name} is a solution of ${solution.track}/${solution.exercise}.`;
  throw usageError('different_exercise', `${problem} Give --against one of ${track}/${exercise}.`);
}

function mine({ track, exercise }: Solution, required: boolean): Found[] {
  const solution = ownSolution(track, exercise);
  return solution ? [{ solution, role: 'mine', required }] : [];
}

function previous(subject: Solution, required: boolean): Found[] {
  const iteration = previousIteration(subject);
  const solution = iteration && readSolution(iteration.dir);
  return solution ? [{ solution, role: 'previous', required }] : [];
}

function insist(found: Found[], problem: string): Found[] {
  if (found.length === 0) throw usageError('nothing_to_compare', problem);
  return found;
}

function isSameFolder(a: Solution, b: Solution): boolean {
  return realPathIfExists(a.dir) === realPathIfExists(b.dir);
}

/** From the plainest to the most exact. */
function labelsFor({ handle, dir, exercise }: Solution, role: Identity['role']): string[] {
  if (role === 'mine' || role === 'previous') return [role];
  const folder = basename(dir) === exercise ? basename(dirname(dir)) : basename(dir);
  const names = [handle ?? (role === 'subject' ? 'this' : folder), folder, dir];
  return names.filter((name) => name !== 'mine' && name !== 'previous');
}
