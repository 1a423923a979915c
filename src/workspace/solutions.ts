import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { XrError } from '../base/errors.ts';
import { setting } from '../base/settings/read.ts';
import { isMissing } from '../base/system/files.ts';
import { readSolution, type Solution } from './solution.ts';

/** Where the official client puts other people's solutions: `<handle>/<track>/<exercise>` below this folder. */
export function studentsDir(): string {
  return join(setting('workspace'), 'users');
}

export function ownSolutionDir(track: string, exercise: string): string {
  return join(setting('workspace'), track, exercise);
}

/** The mentor's own solution to an exercise, if it is in the workspace. */
export function ownSolution(track: string, exercise: string): Solution | undefined {
  return readSolution(ownSolutionDir(track, exercise));
}

/** The students' solutions to one exercise that are in the workspace, by handle. */
export function downloadedSolutions(track: string, exercise: string): Solution[] {
  return subfolders(studentsDir()).flatMap((student) => solutionIfValid(join(student, track, exercise)) ?? []);
}

/** Every solution below `users/`, without following links. */
export function allDownloadedSolutions(): Solution[] {
  const dirs = subfolders(studentsDir()).flatMap(subfolders).flatMap(subfolders);
  return dirs.flatMap((dir) => solutionIfValid(dir) ?? []);
}

/** For listings, where one damaged folder must not hide the others. */
export function solutionIfValid(dir: string): Solution | undefined {
  try {
    return readSolution(dir);
  } catch (error) {
    if (error instanceof XrError) return undefined;
    throw error;
  }
}

/** The real, visible folders in `dir`, as sorted absolute paths. */
export function subfolders(dir: string): string[] {
  try {
    const entries = readdirSync(dir, { withFileTypes: true });
    const folders = entries.filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'));
    return folders.map((entry) => join(dir, entry.name)).sort();
  } catch (error) {
    if (isMissing(error)) return [];
    throw error;
  }
}
