import type { Adapter, ExerciseFiles } from '../adapter/index.ts';
import { listFiles } from '../base/system/files.ts';
import type { Solution } from './solution.ts';

// What a mentor's own tools leave in the folder. Stale build products must never stand in for the source.
const PRODUCTS_AT_TOP = /^(target|build|_build|\.build|\.gradle|\.stack-work|dist-newstyle|obj|\.venv|venv)$/;
const PRODUCTS_ANYWHERE = /(^|\/)(\.git|node_modules|__pycache__|\.pytest_cache|\.ruff_cache|\.DS_Store)$/;

const TEST_FILE = /(^|\/)(tests?|t|spec)\/|(^|[/._-])(tests?|spec)[._-]|(Tests?|Spec)\.|\.(bats|t)$/;
const SUPPORT_FILE = /(^|\/)\.|\.(md|txt|json|lock|toml|ya?ml|xml|jar|properties)$|\.config\.|(^|\/)[^.]+$/;

export function isBuildProduct(path: string): boolean {
  return PRODUCTS_AT_TOP.test(path) || PRODUCTS_ANYWHERE.test(path);
}

/** The files of a solution's folder, without build products. */
export function sourceFiles(dir: string): string[] {
  return listFiles(dir, isBuildProduct);
}

/** Which files are the student's and which are tests: as declared, else guessed from the layout. */
export function exerciseFiles(solution: Solution, adapter?: Adapter): ExerciseFiles {
  const present = sourceFiles(solution.stagedIn ?? solution.dir);
  const guessed = (adapter?.layout ?? guessLayout)(present, solution.exercise);
  const choose = (kind: keyof ExerciseFiles): string[] => {
    const declared = solution.declared[kind].filter((path) => present.includes(path));
    return declared.length > 0 ? declared : guessed[kind];
  };
  return { solution: choose('solution'), test: choose('test') };
}

export function guessLayout(files: string[]): ExerciseFiles {
  const code = files.filter((path) => !SUPPORT_FILE.test(path));
  return { solution: code.filter((path) => !TEST_FILE.test(path)), test: code.filter((path) => TEST_FILE.test(path)) };
}
