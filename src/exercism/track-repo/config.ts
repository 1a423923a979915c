import { decodeText } from '../../base/text/decode.ts';
import { asObject, parseObject } from '../../workspace/solution.ts';
import type { TrackExercise } from './exercise.ts';

export const META_CONFIG = '.meta/config.json';

/** An exercise's `.meta/config.json`. */
export interface ExerciseConfig {
  solution: string[];
  test: string[];
  /** Shown in the site's editor, but not the student's to change. */
  editor: string[];
  /** The example of a practice exercise, or the exemplar of a concept exercise. */
  example: string[];
  authors: string[];
  custom: Record<string, unknown>;
}

export function stringsIn(list: unknown): string[] {
  return Array.isArray(list) ? list.filter((item) => typeof item === 'string') : [];
}

export function parseExerciseConfig(bytes: Uint8Array | undefined): ExerciseConfig {
  const config = parseObject(bytes ? decodeText(bytes) : '');
  const paths = (role: string): string[] =>
    stringsIn(asObject(config.files)[role]).map((path) => path.replace(/^\.\//, ''));
  return {
    solution: paths('solution'),
    test: paths('test'),
    editor: paths('editor'),
    example: [...paths('example'), ...paths('exemplar')],
    authors: stringsIn(config.authors),
    custom: asObject(config.custom),
  };
}

/** Today's configuration. Its lists are empty if it is out of reach. */
export async function configOf(exercise: TrackExercise): Promise<ExerciseConfig> {
  return parseExerciseConfig((await exercise.read([META_CONFIG])).get(META_CONFIG));
}
