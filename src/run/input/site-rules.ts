import { posix } from 'node:path';
import type { Adapter, ExerciseFiles } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { nameSome } from '../../base/text/format.ts';
import { exerciseFiles } from '../../workspace/files.ts';
import { isInvalidUnicode } from '../../workspace/served.ts';
import { CONFIG_FILE } from '../../workspace/solution.ts';
import { type Input, isTracksOwn, testedFiles } from './input.ts';

/** Folders that the site takes from the track alone. */
export const NEVER_SUBMITTED = /^\.(meta|docs|approaches|articles|exercism)\//;
const ACCEPTED_NAME = /^[\w./-]+$/;
const BUILD_FILE =
  /\.(toml|mod|gradle|kts|sbt|cabal|yaml|\w+proj)$|^(package\.json|CMakeLists\.txt|[Mm]akefile|mix\.exs)$/;
const COMPILED = /\.(class|o|obj|pyc|beam|exe|dll|jar|hi|rlib|wasm)$/i;

/** The submitted files that the site leaves out for their names. */
export function discardedBySite({ files, served, solution, exercise }: Input): string[] {
  const declared = [...solution.declared.solution, ...solution.declared.test];
  return [...(served?.keys() ?? [])].filter((path) => {
    const isOdd = !ACCEPTED_NAME.test(path) || (NEVER_SUBMITTED.test(path) && !path.startsWith('.exercism/'));
    return isOdd && files.has(path) && !declared.includes(path) && !exercise?.history.has(path);
  });
}

/** The site tests the true bytes of a file that it cannot serve, so xr can give no verdict. */
export function refuseUnreadable(input: Input, adapter: Adapter | undefined): void {
  const { solution, test } = exerciseFiles(input.solution, adapter);
  const kinds = [...solution, ...test].map((path) => posix.extname(path) || undefined);
  const matters = (path: string): boolean =>
    [...solution, ...test].includes(path) || kinds.includes(posix.extname(path)) || BUILD_FILE.test(path);
  const lost = [...testedFiles(input)].filter(([path, bytes]) => isInvalidUnicode(Buffer.from(bytes)) && matters(path));
  if (lost.length === 0) return;
  throw unableError(
    'invalid_unicode',
    `Exercism cannot serve ${nameSome(lost.map(([path]) => path))}, which the student did not save as UTF-8, so xr cannot ` +
      'test it. Go by the test run on the site, or ask the student to save it as UTF-8 and submit again.',
  );
}

/** For a solution that did not pass: where the work seems to be, if not in the files that the tests read. */
export function misplacedWork(
  { files, served, exercise }: Input,
  roles: ExerciseFiles,
  said: string[],
): string | undefined {
  const isStub = (path: string): boolean => isTracksOwn(exercise, path, files.get(path));
  // Without the track, nothing tells a stub from an attempt.
  if (exercise && !roles.solution.every(isStub)) return undefined;
  const stemOf = (path: string): string => posix.parse(path).name.replace(/[\W_]/g, '').toLowerCase();
  const strays = [...(served ?? files).keys()].filter((path) => {
    if (!served && path.startsWith('.meta/')) return false;
    if ([...roles.solution, ...roles.test, CONFIG_FILE].includes(path) || isStub(path)) return false;
    return roles.solution.some((file) => {
      const isSameKind = posix.extname(file) === posix.extname(path);
      return stemOf(file) === stemOf(path) ? isSameKind || COMPILED.test(path) : isSameKind && exercise !== undefined;
    });
  });
  // A download warns of some of these itself.
  if (strays.some((path) => said.some((warning) => warning.includes(path)))) return undefined;
  const tested = nameSome(roles.solution);
  if (strays.length === 0)
    return exercise && roles.solution.length > 0 ? "The solution is still the track's stub." : undefined;
  const which = exercise ? "which is still the track's stub" : 'not that';
  return `The student's work seems to be in ${nameSome(strays)}, but the tests read ${tested}, ${which}.`;
}
