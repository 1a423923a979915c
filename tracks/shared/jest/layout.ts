import type { ExerciseFiles } from '../../../src/adapter/index.ts';

/** Guesses the files of a jest exercise whose solution has the given extension. */
export function jestLayout(extension: string): (files: string[]) => ExerciseFiles {
  return (files) => {
    const test = files.filter((path) => /^[^/]+\.(spec|test)\.[jt]s$|^__typetests__\/.*\.tst\.ts$/.test(path));
    const isSource = (path: string): boolean => path.endsWith(extension) && !/\/|\.(config|d)\.|^\./.test(path);
    return { test, solution: files.filter((path) => isSource(path) && !test.includes(path)) };
  };
}
