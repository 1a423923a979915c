import { join } from 'node:path';
import { readText } from '../../../base/system/files.ts';
import { decodeText } from '../../../base/text/decode.ts';
import { stringsIn } from '../../../exercism/track-repo/config.ts';
import { trackExercise } from '../../../exercism/track-repo/exercise.ts';
import type { TestResult } from '../../../run/result.ts';
import { asObject, CONFIG_FILE, parseObject, type Solution } from '../../../workspace/solution.ts';

/** What a student on a concept exercise has been taught. */
export interface Syllabus {
  /** Undefined if the track's repository is not at hand. */
  taught?: Set<string>;
}

/** Undefined on a practice exercise, where any remark may be made. */
export async function syllabusOf(
  solution: Solution,
  result?: TestResult,
  quiet = false,
): Promise<Syllabus | undefined> {
  const files = asObject(parseObject(readText(join(solution.stagedIn ?? solution.dir, CONFIG_FILE)) ?? '').files);
  if (files.example && !files.exemplar) return undefined;
  const exercise = await trackExercise(solution.track, solution.exercise, { refresh: 'never', quiet });
  if (!exercise) {
    const hasTasks = result?.tests.some((test) => test.task_id !== undefined);
    return files.exemplar || hasTasks ? {} : undefined;
  }
  if (exercise.kind === 'practice') return undefined;
  const config = (await exercise.readAtRoot(['config.json'])).get('config.json');
  return { taught: config && taughtBy(solution.exercise, parseObject(decodeText(config))) };
}

/** An exercise's own concepts, its prerequisites, and those of the exercises that teach them. */
export function taughtBy(slug: string, trackConfig: Record<string, unknown>): Set<string> | undefined {
  const { concept } = asObject(trackConfig.exercises);
  const exercises = (Array.isArray(concept) ? concept : []).map(asObject);
  const conceptsOf = (exercise: Record<string, unknown>): string[] => [
    ...stringsIn(exercise.concepts),
    ...stringsIn(exercise.prerequisites),
  ];
  const start = exercises.find((exercise) => exercise.slug === slug);
  if (!start) return undefined;
  const taught = new Set(conceptsOf(start));
  // A set's iterator also visits what is added meanwhile.
  for (const name of taught) {
    const teacher = exercises.find((one) => one.status !== 'deprecated' && stringsIn(one.concepts).includes(name));
    if (teacher && !stringsIn(start.concepts).includes(name)) for (const more of conceptsOf(teacher)) taught.add(more);
  }
  return taught;
}
