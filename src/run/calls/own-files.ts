import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf, unableError, type XrError } from '../../base/errors.ts';
import { listFiles, realPathIfExists } from '../../base/system/files.ts';
import { dataDir } from '../../base/system/paths.ts';
import { digest } from '../../base/text/digest.ts';

/** The mentor's descriptions, as `<exercise>.ts`, and bindings, as `<track>/<exercise>.ts`. */
function ownExercisesDir(): string {
  return join(dataDir(), 'exercises');
}

function ownFiles(): string[] {
  const dir = realPathIfExists(ownExercisesDir());
  return dir ? listFiles(dir, (path) => /(^|\/)(node_modules|\.git)$/.test(path)) : [];
}

/** Changes when the mentor edits one. */
export function ownExercisesStamp(): string {
  return digest(ownFiles().map((file) => [file, readFileSync(join(ownExercisesDir(), file), 'latin1')]));
}

export function findOwnFile(name: string): string | undefined {
  return ownFiles().find((path) => /^(.*)\.m?[jt]s$/.exec(path)?.[1] === name);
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
    const { asJavaScript, stageModules } = await import('../registry/stage-modules.ts');
    const url = pathToFileURL(join(stageModules(ownExercisesDir(), ownFiles()), asJavaScript(file)));
    return { path, exported: (await import(url.href)).default };
  } catch (error) {
    throw invalidDescription(path, messageOf(error));
  }
}

export function invalidDescription(origin: string, problem: string): XrError {
  return unableError('invalid_description', `${origin} cannot be used: ${problem}\nSee docs/exercises.md.`);
}
