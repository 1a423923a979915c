import { posix } from 'node:path';
import type { ExerciseFiles } from '../../adapter/index.ts';
import { nameSome } from '../../base/text/format.ts';
import { guessLayout } from '../../workspace/files.ts';
import { CONFIG_FILE } from '../../workspace/solution.ts';
import { mayStandFor } from '../../workspace/strays.ts';
import type { Cause } from '../result.ts';
import { type Input, isTracksOwn } from './input.ts';

const COMPILED = /\.(class|o|obj|pyc|beam|exe|dll|jar|hi|rlib|wasm)$/i;

export type Misplacement = Extract<Cause, { kind: 'misplaced-work' | 'untouched-stub' }>;

/** For a solution that did not pass: where the work seems to be, if not in the files that the tests read. */
export function findMisplacedWork(
  { files, served, exercise, solution }: Input,
  roles: ExerciseFiles,
): Misplacement | undefined {
  const isTracks = (path: string): boolean => isTracksOwn(exercise, path, files.get(path));
  // Without the track, nothing tells a stub from an attempt.
  const isStub = exercise !== undefined;
  if (roles.solution.length === 0 || (isStub && !roles.solution.every(isTracks))) return undefined;
  const stemOf = (path: string): string => posix.parse(path).name.replace(/[\W_]/g, '').toLowerCase();
  const standsFor = (path: string, expected: string): boolean => {
    const isSameKind = posix.extname(expected) === posix.extname(path);
    if (stemOf(expected) === stemOf(path) && (isSameKind || COMPILED.test(path))) return true;
    return (
      mayStandFor(path, expected, solution.exercise) || (isStub && isSameKind && guessLayout([path]).test.length === 0)
    );
  };
  const candidates = [...(served ?? files).keys()].filter((path) => {
    if (!served && path.startsWith('.meta/')) return false;
    return ![...roles.solution, ...roles.test, CONFIG_FILE].includes(path) && !isTracks(path);
  });
  const found = candidates.filter((path) => roles.solution.some((expected) => standsFor(path, expected)));
  const expected = roles.solution.filter((file) => found.some((path) => standsFor(path, file)));
  if (found.length > 0) return { kind: 'misplaced-work', found, expected, isStub };
  return isStub ? { kind: 'untouched-stub', files: roles.solution } : undefined;
}

/** Undefined if a download has said it already. */
export function misplacementWarning(cause: Misplacement, said: string[]): string | undefined {
  if (cause.kind === 'untouched-stub') return "The solution is still the track's stub.";
  const { found, expected, isStub } = cause;
  if (found.some((path) => said.some((warning) => warning.includes(path)))) return undefined;
  const which = isStub ? "which is still the track's stub" : 'not that';
  return `The student's work seems to be in ${nameSome(found)}, but the tests read ${nameSome(expected)}, ${which}.`;
}
