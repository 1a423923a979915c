import { usageError } from '../../base/errors.ts';
import { advise, print } from '../../base/terminal/output.ts';
import { localTime, nameSome } from '../../base/text/format.ts';
import { isProse } from '../../target/download/needs.ts';
import { historyDir, type Iteration, keptIterations, verdictOf } from '../../workspace/iterations.ts';
import { savedEdits } from '../../workspace/keep.ts';
import { changedPaths, readFolder, readIteration, type Snapshot } from '../../workspace/snapshot.ts';
import type { Solution } from '../../workspace/solution.ts';
import { unifiedDiff } from './unified-diff.ts';

export interface DiffOptions {
  from?: number;
  to?: number;
  /** Also the tests and the exercise's own documents. */
  all?: boolean;
}

/** Prints what changed between two kept iterations: by default the last two. */
export function showChanges(solution: Solution, { from, to, all }: DiffOptions): void {
  const { iterations, latest } = requireIterations(solution);
  const newer = to === undefined ? latest : numbered(iterations, to);
  const older = from === undefined ? iterations[iterations.indexOf(newer) - 1] : numbered(iterations, from);
  if (!older) {
    advise(`Iteration ${newer.number} is the first that xr kept, so there is nothing to compare it with.`);
    return;
  }
  const [before, after] = [readIteration(older.dir), readIteration(newer.dir)];
  const isStudents = (path: string): boolean =>
    !isProse(path) && !path.startsWith('.exercism/') && !solution.declared.test.includes(path);
  const changed = changedPaths(before, after);
  const shown = changed.filter((path) => all || isStudents(path));
  const others = changed.filter((path) => !shown.includes(path));
  advise(
    `Iteration ${older.number} to ${newer.number}${shown.length === 0 ? ": no change in the student's files." : ':'}`,
  );
  printDiffs(shown, before, after);
  if (others.length > 0) advise(`Also changed: ${nameSome(others)}. To see that too, add --all.`);
}

/** Prints how the folder differs from what the student sent. */
export function showEdits(solution: Solution): void {
  const before = readIteration(requireIterations(solution).latest.dir);
  const after = readFolder(solution.dir, before);
  const changed = changedPaths(before, after);
  printDiffs(changed, before, after);
  if (changed.length > 0) return;
  const history = historyDir(solution);
  const saved = history && savedEdits(history).at(-1);
  advise(`You have not edited this download.${saved ? ` Your earlier edits are saved in ${saved}` : ''}`);
}

export function listIterations(solution: Solution): void {
  for (const iteration of requireIterations(solution).iterations) {
    const [submitted, downloaded] = [iteration.submittedAt, iteration.downloadedAt].map(localTime);
    const when = submitted ? `submitted ${submitted}` : downloaded && `downloaded ${downloaded}`;
    const verdict = verdictOf(iteration)?.summary ?? 'not tested';
    print([iteration.number, when, verdict, iteration.dir].filter(Boolean).join('  '));
  }
}

function printDiffs(paths: string[], before: Snapshot, after: Snapshot): void {
  for (const path of paths) {
    const diff = unifiedDiff(path, before.get(path), after.get(path));
    if (diff) print(diff);
    else advise(`${path} differs only in its encoding or line ends.`);
  }
}

function requireIterations(solution: Solution): { iterations: Iteration[]; latest: Iteration } {
  const iterations = keptIterations(solution);
  const latest = iterations.at(-1);
  if (latest) return { iterations, latest };
  const next = 'Iterations are kept from the first download with xr on: xr download UUID';
  throw usageError('no_iterations', `xr has kept no iteration of ${solution.dir}. ${next}`);
}

function numbered(iterations: Iteration[], number: number): Iteration {
  const found = iterations.find((iteration) => iteration.number === number);
  if (found) return found;
  const kept = iterations.map((iteration) => iteration.number).join(', ');
  throw usageError('no_such_iteration', `There is no iteration ${number}. xr has kept: ${kept}.`);
}
