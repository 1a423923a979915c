import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type KeptVerdict, keptIterations, latestIterations, verdictOf } from '../../workspace/iterations.ts';
import { lastDownloadDir } from '../../workspace/last-download.ts';
import { METADATA_FILE, type Solution } from '../../workspace/solution.ts';
import { allDownloadedSolutions, solutionIfValid } from '../../workspace/solutions.ts';

/** One row of `xr list --json`. */
export interface Download {
  id: string | null;
  student: string | null;
  isOwn: boolean;
  track: string;
  exercise: string;
  dir: string;
  downloadedAt: string;
  /** How many xr has kept: none for a folder from the official client. */
  iterations: number;
  /** Of the latest iteration, if it was tested. */
  verdict: KeptVerdict | null;
  /** It is the last download, and so the default target. */
  isCurrent: boolean;
}

/** The students' solutions in the workspace, and whatever else xr downloaded, newest first. */
export function downloads(): Download[] {
  const byXr = [...latestIterations().values()].flatMap(({ folder }) => (folder && solutionIfValid(folder)) || []);
  const solutions = new Map([...byXr, ...allDownloadedSolutions()].map((solution) => [solution.dir, solution]));
  const current = lastDownloadDir();
  return [...solutions.values()]
    .map((solution) => describe(solution, current))
    .sort((a, b) => Date.parse(b.downloadedAt) - Date.parse(a.downloadedAt));
}

function describe(solution: Solution, current: string | undefined): Download {
  const { id, handle, isOwn, track, exercise, dir } = solution;
  const iterations = keptIterations(solution);
  const latest = iterations.at(-1);
  const written = statSync(join(dir, METADATA_FILE), { throwIfNoEntry: false }) ?? statSync(dir);
  return {
    id: id ?? null,
    student: handle ?? null,
    isOwn,
    track,
    exercise,
    dir,
    downloadedAt: latest?.downloadedAt ?? written.mtime.toISOString(),
    iterations: iterations.length,
    verdict: (latest && verdictOf(latest)) ?? null,
    isCurrent: dir === current,
  };
}
