import { existsSync } from 'node:fs';
import { usageError } from '../base/errors.ts';
import { expandHome } from '../base/system/paths.ts';
import { advise } from '../base/terminal/output.ts';
import { keptIterations } from '../workspace/iterations.ts';
import { lastDownloadDir, rememberDownload } from '../workspace/last-download.ts';
import { findSolutionAround, METADATA_FILE, readSolution, type Solution, solutionHere } from '../workspace/solution.ts';
import { uuidIn } from './uuid.ts';

const TARGET_FORMS = "Give a solution's uuid, its pasted `exercism download` line, or its folder.";

export interface ResolvedTarget {
  solution: Solution;
  /** Already shown on stderr; kept for `--json`. */
  warnings: string[];
  /** Only with `early`: settles when the download is whole and `solution.dir` holds it. It must be awaited. */
  whole?: Promise<void>;
}

export interface ResolveOptions {
  /** Return as soon as the tests can start. */
  early?: boolean;
  /** Only something to compare with: a download does not become the default target, and the shell stays put. */
  aside?: boolean;
  /** If the uuid has been downloaded before, take its folder as it is. */
  asItIs?: boolean;
  /** Called whenever a download is waiting for the network. */
  onWaiting?(): void;
}

/** The solution that a TARGET names, downloaded if need be. */
export async function resolveTarget(target: string | undefined, options: ResolveOptions = {}): Promise<ResolvedTarget> {
  if (target === undefined) return { solution: defaultSolution(), warnings: [] };
  const uuid = uuidIn(target);
  if (!uuid) return { solution: solutionAt(expandHome(target)), warnings: [] };
  const folder = options.asItIs ? keptIterations({ id: uuid }).at(-1)?.folder : undefined;
  const present = folder && readSolution(folder);
  if (present) return { solution: present, warnings: [] };

  const { download } = await import('./download/download.ts');
  return download(uuid, { ...options, onWhole: options.aside ? undefined : rememberDownload });
}

/** Also loads the code that will work on the solution, once the first request is on its way and not before. */
export async function resolveWhileLoading<Code>(
  target: string | undefined,
  load: () => Promise<Code>,
  options: ResolveOptions = {},
): Promise<[ResolvedTarget, Code]> {
  let loading: Promise<Code> | undefined;
  const loadOnce = (): Promise<Code> => (loading ??= load());
  // A failure to load is thrown below.
  const resolved = await resolveTarget(target, { ...options, onWaiting: () => void loadOnce().catch(() => {}) });
  return [resolved, await loadOnce()];
}

function solutionAt(path: string): Solution {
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

/** The exercise around the current folder, else the one downloaded last. */
function defaultSolution(): Solution {
  const here = solutionHere();
  if (here) {
    advise(`Using the exercise around this folder: ${here.dir}`);
    return here;
  }
  const dir = lastDownloadDir();
  const last = dir && readSolution(dir);
  if (!last) {
    const other = dir ? `the last download (${dir}) is gone` : 'nothing has been downloaded yet';
    throw usageError('not_an_exercise', `This folder is not an exercise, and ${other}. ${TARGET_FORMS}`);
  }
  advise(`Using the last download: ${last.dir}`);
  return last;
}
