import { exerciseFiles } from '../../../workspace/files.ts';
import { keptIterations } from '../../../workspace/iterations.ts';
import { editedPaths } from '../../../workspace/snapshot.ts';
import { readSolution, type Solution } from '../../../workspace/solution.ts';
import type { Identity } from '../common/result.ts';
import type { BenchSupport } from '../common/support.ts';
import type { Candidate } from './candidate.ts';
import type { BenchSubject } from './reference-folder.ts';

/** A download and the mentor's edit of it have the same handle, so they need other names. */

/** Its code is that of no iteration that the student sent. */
function isEdit(solution: Solution, { adapter }: BenchSupport): boolean {
  const sent = solution.isOwn || solution.stagedIn ? [] : keptIterations(solution);
  const code = sent.length > 0 ? exerciseFiles(solution, adapter).solution : [];
  return sent.length > 0 && sent.every(({ dir }) => editedPaths(solution.dir, dir).some((path) => code.includes(path)));
}

/** The student's latest iteration, if the solution in question is the mentor's edit. */
export function beforeTheEdit(subject: BenchSubject): Candidate[] {
  const latest = isEdit(subject.solution, subject) ? keptIterations(subject.solution).at(-1) : undefined;
  const solution = latest && readSolution(latest.dir);
  return solution ? [{ role: 'other', labels: ['original'], required: false, versions: [solution] }] : [];
}

/** Renames the edits among some solutions, and the code that each was made from. */
export function nameEdits(all: { solution: Solution; identity: Identity }[], support: BenchSupport): void {
  const downloads = all.filter(({ identity }) => identity.role === 'subject' || identity.role === 'other');
  const edits = downloads.filter(({ solution }) => isEdit(solution, support));
  for (const item of downloads) {
    const { solution, identity } = item;
    if (edits.includes(item)) {
      identity.name = edits.length > 1 ? `your edit (${identity.label})` : 'your edit';
    } else if (edits.some((edit) => edit.solution.id === solution.id)) {
      identity.name = solution.handle ? `${solution.handle}'s code` : "the student's code";
    } else continue;
    if (solution.id === all[0]?.solution.id) identity.version = edits.includes(item) ? 'edit' : 'original';
  }
}
