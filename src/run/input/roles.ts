import { META_CONFIG, parseExerciseConfig } from '../../exercism/track-repo/config.ts';
import type { TrackExercise } from '../../exercism/track-repo/exercise.ts';
import { CONFIG_FILE, parseConfig, type Solution } from '../../workspace/solution.ts';
import { isTracksOwn, type Submission, textOf } from './input.ts';

/** Which file is what, on the track's word alone: a student can submit a `.exercism/config.json` of their own. */
export interface Roles {
  /** The configuration at the solution's version if the served one is the track's, else today's. */
  config: Buffer;
  /** Whatever has been a test file in any version of the exercise. */
  tests: string[];
  /** The test and editor files, which the site takes from the track whatever was submitted. */
  guarded: string[];
}

export async function rolesIn(exercise: TrackExercise, served: Buffer | undefined): Promise<Roles | undefined> {
  const ids = (exercise.history.get(META_CONFIG) ?? []).map(({ id }) => id);
  const versions = await exercise.readVersions(ids);
  const isGenuine = isTracksOwn(exercise, META_CONFIG, served) && parseExerciseConfig(served).test.length > 0;
  const config = isGenuine ? served : versions.get(exercise.ids.get(META_CONFIG) ?? '');
  if (!config) return undefined;
  const { solution, editor } = parseExerciseConfig(config);
  const tests = [...new Set([config, ...versions.values()].flatMap((bytes) => parseExerciseConfig(bytes).test))];
  const guarded = new Set([...tests.filter((path) => !solution.includes(path)), ...editor]);
  return { config, tests, guarded: [...guarded].filter((path) => exercise.history.has(path)) };
}

export function servedConfig({ files, served }: Submission): Buffer | undefined {
  return (served ?? files).get(CONFIG_FILE);
}

/** The solution with the track's word on its files in place of the folder's. */
export function withRoles(solution: Solution, config: Buffer, tests: string[]): Solution {
  const { declared, custom } = parseConfig(textOf(config));
  return { ...solution, declared: { solution: declared.solution, test: tests }, custom };
}
