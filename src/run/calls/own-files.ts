import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, unableError, type XrError } from '../../base/errors.ts';
import { dataDir } from '../../base/system/paths.ts';
import { digest } from '../../base/text/digest.ts';
import { importOwnModule, ownFilesIn } from '../registry/own-modules.ts';

/** The mentor's descriptions, as `<exercise>.ts`, and bindings, as `<track>/<exercise>.ts`. */
function ownExercisesDir(): string {
  return join(dataDir(), 'exercises');
}

/** Changes when the mentor edits one. */
export function ownExercisesStamp(): string {
  return digest(
    ownFilesIn(ownExercisesDir()).map((file) => [file, readFileSync(join(ownExercisesDir(), file), 'latin1')]),
  );
}

export function findOwnFile(name: string): string | undefined {
  return ownFilesIn(ownExercisesDir()).find((path) => /^(.*)\.m?[jt]s$/.exec(path)?.[1] === name);
}

export interface OwnFile {
  path: string;
  exported: unknown;
}

/** The default export of the mentor's file with this name, if there is one. */
export async function loadOwnFile(name: string): Promise<OwnFile | undefined> {
  const file = findOwnFile(name);
  if (!file) return undefined;
  const path = join(ownExercisesDir(), file);
  try {
    return { path, exported: await importOwnModule(ownExercisesDir(), file) };
  } catch (error) {
    throw invalidDescription(path, messageOf(error));
  }
}

export function invalidDescription(origin: string, problem: string): XrError {
  return unableError('invalid_description', `${origin} cannot be used: ${problem}\nSee docs/exercises.md.`);
}
