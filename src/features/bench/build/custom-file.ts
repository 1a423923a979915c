import { join } from 'node:path';
import type { Benchmarker } from '../../../adapter/index.ts';
import { readText } from '../../../base/system/files.ts';
import { dataDir, packageRoot } from '../../../base/system/paths.ts';
import type { Solution } from '../../../workspace/solution.ts';

type Exercise = Pick<Solution, 'track' | 'exercise'>;

export interface CustomFile {
  path: string;
  text: string;
  /** The mentor's, and not a bundled one. */
  isOwn: boolean;
}

function pathBelow(root: string, { track, exercise }: Exercise, { extension }: Benchmarker): string {
  return join(root, 'benches', track, `${exercise}.${extension}`);
}

export function ownCustomPath(exercise: Exercise, benchmarker: Benchmarker): string {
  return pathBelow(dataDir(), exercise, benchmarker);
}

/** The mentor's own file wins over the bundled one, unless it is empty. */
export function findCustomFile(exercise: Exercise, benchmarker: Benchmarker): CustomFile | undefined {
  for (const root of [dataDir(), packageRoot]) {
    const path = pathBelow(root, exercise, benchmarker);
    const text = readText(path);
    if (text?.trim()) return { path, text, isOwn: root !== packageRoot };
  }
  return undefined;
}
