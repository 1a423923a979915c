import { posix } from 'node:path';
import type { Adapter } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { nameSome } from '../../base/text/format.ts';
import { exerciseFiles } from '../../workspace/files.ts';
import { isInvalidUnicode } from '../../workspace/served.ts';
import { type Input, testedFiles } from './input.ts';

/** Folders that the site takes from the track alone. */
export const NEVER_SUBMITTED = /^\.(meta|docs|approaches|articles|exercism)\//;
const ACCEPTED_NAME = /^[\w./-]+$/;
const BUILD_FILE =
  /\.(toml|mod|gradle|kts|sbt|cabal|yaml|\w+proj)$|^(package\.json|CMakeLists\.txt|[Mm]akefile|mix\.exs)$/;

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
