import { posix } from 'node:path';
import type { ExerciseFiles, ReportedTest } from '../../adapter/index.ts';
import { escapeRegExp } from '../../base/text/format.ts';
import { guessLayout } from '../../workspace/files.ts';
import { type Input, isTracksOwn, testedFiles, textOf } from './input.ts';
import { NEVER_SUBMITTED } from './site-rules.ts';

const HOLDS_TESTS = /\bassert|\bexpect\s*\(|\bmust_|\bshould\b|\bfunc Test|#\[test\]|@[Tt]est\b|\bREQUIRE\(/;
const MIN_DISTINCTIVE_NAME_LENGTH = 6;

export interface OwnTests {
  /** The names of the tests that the student added, and that ran. */
  names: string[];
  /** Those of them that did not pass. */
  failing: { name: string; file: string }[];
  /** The student's test files that the track's runner leaves alone. */
  uncounted: string[];
}

/** Tells the student's tests from the track's: by their file, or by where their name is written. */
export function findOwnTests(input: Input, roles: ExerciseFiles, reported: ReportedTest[]): OwnTests {
  const files = testedFiles(input);
  const kinds = [...roles.solution, ...roles.test].map((path) => posix.extname(path));
  const code = [...files.keys()].filter((path) => kinds.includes(posix.extname(path)) && !NEVER_SUBMITTED.test(path));
  const students = code.filter(
    (path) => !roles.test.includes(path) && !isTracksOwn(input.exercise, path, files.get(path)),
  );
  const testFiles = students.filter(
    (path) => HOLDS_TESTS.test(textOf(files.get(path))) || reported.some(({ file }) => file === path),
  );
  if (testFiles.length === 0) return { names: [], failing: [], uncounted: [] };

  const squeezed = new Map(code.map((path) => [path, squeeze(textOf(files.get(path)))]));
  const tracks = code.filter((path) => !students.includes(path));
  function homeOf({ name, file }: ReportedTest): string | undefined {
    if (file) return testFiles.find((path) => path === file);
    const ownName = name.split(/ > |::|[./#]/).at(-1) ?? '';
    const words = squeeze(ownName);
    // A short name turns up inside other words, so it must stand by itself.
    const alone = new RegExp(`(?<![a-z\\d])${escapeRegExp(ownName.replace(/\(.*/, ''))}(?![a-z\\d])`, 'i');
    const holdsIt = (path: string): boolean =>
      words.length < MIN_DISTINCTIVE_NAME_LENGTH
        ? alone.test(textOf(files.get(path)))
        : squeezed.get(path)?.includes(words) === true;
    return !words || tracks.some(holdsIt) ? undefined : testFiles.find(holdsIt);
  }
  const homes = reported.map(homeOf);
  // Without the track, only its own name tells a test file from a framework that came with the exercise.
  const looksLikeTests = (path: string): boolean =>
    guessLayout([input.exercise ? path : posix.basename(path)]).test.length > 0;
  return {
    names: reported.filter((_, index) => homes[index]).map(({ name }) => name),
    failing: reported.flatMap(({ name, status }, index) => {
      const file = homes[index];
      return file && ['fail', 'error', 'unfinished'].includes(status) ? { name, file } : [];
    }),
    uncounted: testFiles.filter(
      (path) => looksLikeTests(path) && !homes.includes(path) && !roles.solution.includes(path),
    ),
  };
}

function squeeze(text: string): string {
  return text.replace(/[\W_]+/g, '').toLowerCase();
}
