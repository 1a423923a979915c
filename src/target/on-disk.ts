import { existsSync } from 'node:fs';
import { usageError } from '../base/errors.ts';
import { realPathIfExists } from '../base/system/files.ts';
import { expandHome } from '../base/system/paths.ts';
import { advise } from '../base/terminal/output.ts';
import { lastDownloadDir } from '../workspace/last-download.ts';
import {
  findSolutionAround,
  METADATA_FILE,
  readSolution,
  type Solution,
  solutionHere,
  titleOf,
} from '../workspace/solution.ts';
import { restoreFolder } from './restore.ts';

const TARGET_FORMS = "Give a solution's uuid, its pasted `exercism download` line, or its folder.";

/** The solution in or around a folder. */
export async function solutionAt(given: string): Promise<Solution> {
  const path = expandHome(given);
  await restoreFolder(path);
  if (!existsSync(path)) {
    const digits = path.replaceAll('-', '');
    const problem = /^[0-9a-f]{8,}$/i.test(digits)
      ? `${path} is not a uuid: it has ${digits.length} hex digits, not 32.`
      : `"${path}" is neither a uuid nor a folder.`;
    throw usageError('invalid_target', `${problem} ${TARGET_FORMS}`);
  }
  const solution = findSolutionAround(path);
  if (solution) return solution;
  throw usageError('not_an_exercise', `${path} is not an exercise: it has no ${METADATA_FILE}. ${TARGET_FORMS}`);
}

/** The exercise around the current folder, else the one downloaded last. It says whose that is. */
export async function defaultSolution(): Promise<Solution> {
  await restoreFolder(realPathIfExists('.') ?? '/');
  const here = solutionHere();
  if (here) {
    advise(`Using ${titleOf(here)}, the exercise around this folder: ${here.dir}`);
    return here;
  }
  const dir = lastDownloadDir();
  if (dir) await restoreFolder(dir);
  const last = dir && readSolution(dir);
  if (!last) {
    const other = dir ? `the last download (${dir}) is gone` : 'nothing has been downloaded yet';
    throw usageError('not_an_exercise', `This folder is not an exercise, and ${other}. ${TARGET_FORMS}`);
  }
  advise(`Using ${titleOf(last)}, the last download: ${last.dir}`);
  return last;
}
