import { posix } from 'node:path';
import { guessLayout } from './files.ts';
import type { Solution } from './solution.ts';

// What a student submits by mistake for the source: the compiler's product, or an editor's copy.
const OTHER_FORM = /(\.(class|pyc|o|obj|beam|hi|jar|dll|exe|out|txt|bak|orig|rtf|docx?)|~)$/i;

/** Warnings about files that look like the student's solution, but lie where the tests will not look. */
export function strayWarnings(
  paths: string[],
  { exercise, declared }: Pick<Solution, 'exercise' | 'declared'>,
): string[] {
  const guessed = guessLayout(paths);
  const isNamedAfterExercise = (path: string): boolean =>
    !path.includes('/') && !OTHER_FORM.test(path) && posix.parse(path).name.replaceAll('_', '-') === exercise;
  const expected = declared.solution.length > 0 ? declared.solution : guessed.solution.filter(isNamedAfterExercise);
  const others = paths.filter((path) => ![...expected, ...declared.test, ...guessed.test].includes(path));
  return expected.flatMap((path) => {
    const twins = others.filter((other) => mayStandFor(other, path, exercise));
    const risk = `but the tests use ${path}, which may be the untouched stub`;
    return twins.map((twin) => `The solution seems to lie in ${twin}, ${risk}.`);
  });
}

/** Whether a file looks like a copy or another form of the one that the tests read. */
export function mayStandFor(other: string, expected: string, exercise: string): boolean {
  const extension = posix.extname(expected).toLowerCase();
  const bare = posix.basename(other).toLowerCase().replace(OTHER_FORM, '');
  // A plain text file that is named after the exercise is more likely its data.
  const isCompiled = !/\.txt$/i.test(other) && OTHER_FORM.test(other) && posix.extname(bare) === '';
  if (posix.extname(bare) !== extension && !isCompiled) return false;
  const name = stemOf(posix.basename(expected));
  // Every package and module has a file of such a name.
  if (['mod', 'init', 'index'].includes(name) && !other.startsWith(`${exercise}/`)) return false;
  return stemOf(bare) === name;
}

/** A name without its extension, case, punctuation, or what a file manager adds to a copy. */
function stemOf(name: string): string {
  const stem = posix.parse(name).name.toLowerCase();
  return stem.replace(/[ _-]*(copy|\(\d+\))/g, '').replace(/[^a-z0-9]/g, '');
}
