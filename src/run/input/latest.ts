import { META_CONFIG, parseExerciseConfig } from '../../exercism/track-repo/config.ts';
import type { TrackExercise } from '../../exercism/track-repo/exercise.ts';
import type { Changes } from '../workbench/working-copy.ts';
import { type Input, isTracksOwn, type Submission } from './input.ts';
import { rolesIn, withRoles } from './roles.ts';
import { NEVER_SUBMITTED } from './site-rules.ts';

/** Today's exercise around the student's own files, as when the site reruns an old solution. */
export async function latestTests(submission: Submission, exercise: TrackExercise): Promise<Input | undefined> {
  const { files } = submission;
  const paths = exercise.files.filter((path) => !NEVER_SUBMITTED.test(path));
  const today = await exercise.read([META_CONFIG, ...paths]);
  const roles = await rolesIn(exercise, today.get(META_CONFIG));
  if (!roles || paths.some((path) => !today.has(path))) return undefined;

  const { solution, test } = parseExerciseConfig(roles.config);
  const isStudents = (path: string): boolean =>
    files.has(path) &&
    !roles.guarded.includes(path) &&
    (solution.includes(path) || !isTracksOwn(exercise, path, files.get(path)));
  const changes: Changes = new Map();
  for (const path of [...files.keys(), ...paths]) {
    if (!isStudents(path) && !NEVER_SUBMITTED.test(path)) changes.set(path, today.get(path) ?? null);
  }
  return {
    ...submission,
    solution: withRoles(submission.solution, roles.config, test),
    changes,
    origin: 'latest',
    remarks: [],
    exercise,
    config: roles.config,
  };
}
