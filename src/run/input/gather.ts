import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Adapter } from '../../adapter/index.ts';
import { unableError } from '../../base/errors.ts';
import { nameSome } from '../../base/text/format.ts';
import { cloneOf, isDamaged } from '../../exercism/track-repo/clone.ts';
import { trackExercise } from '../../exercism/track-repo/exercise.ts';
import { sourceFiles } from '../../workspace/files.ts';
import { servedFiles } from '../../workspace/served.ts';
import type { Snapshot } from '../../workspace/snapshot.ts';
import type { Solution } from '../../workspace/solution.ts';
import type { Changes } from '../workbench/working-copy.ts';
import type { Input, Submission } from './input.ts';
import { latestTests } from './latest.ts';
import { originalTests } from './originals.ts';
import { discardedBySite, refuseUnreadable } from './site-rules.ts';

export type TestChoice = 'original' | 'as-is' | 'latest';

export interface InputOptions {
  /** By default the original tests, except where the mentor has edited them. */
  tests?: TestChoice;
  /** Files to try in place of the solution's own, such as a suggestion or the track's example. */
  replacing?: Map<string, Uint8Array>;
  quiet?: boolean;
}

/** Gathers what the site would test: the student's files, and the track's own tests. */
export async function inputFor(
  solution: Solution,
  adapter: Adapter | undefined,
  options: InputOptions,
): Promise<Input> {
  const dir = solution.stagedIn ?? solution.dir;
  const files: Snapshot = new Map(sourceFiles(dir).map((path) => [path, readFileSync(join(dir, path))]));
  const input = await chooseTests(
    { solution, files, served: solution.stagedIn ? files : servedFiles(solution) },
    options,
  );
  const discarded = options.tests === 'as-is' ? [] : discardedBySite(input);
  const changes: Changes = new Map([...discarded.map((path) => [path, null] as const), ...input.changes]);
  for (const [path, bytes] of options.replacing ?? []) changes.set(path, bytes);
  const ignored = discarded.length > 0 ? [`Left out, as the site ignores such a name: ${nameSome(discarded)}`] : [];
  const whole = { ...input, changes };
  refuseUnreadable(whole, adapter);
  return { ...whole, remarks: [...input.remarks, ...ignored] };
}

async function chooseTests(submission: Submission, { tests, quiet }: InputOptions): Promise<Input> {
  const { track, exercise: slug } = submission.solution;
  const asItIs = { ...submission, changes: new Map(), remarks: [] };
  if (tests === 'as-is') return { ...asItIs, origin: 'as-is' };
  const exercise = await trackExercise(track, slug, { refresh: tests === 'latest' ? 'now' : 'never', quiet });
  const input =
    exercise &&
    (await (tests === 'latest'
      ? latestTests(submission, exercise)
      : originalTests(submission, exercise, { overEdits: tests === 'original', quiet })));
  if (input && input.origin !== 'unchecked') return input;
  if (!exercise) refuseDamagedClone(track);
  const remarks = exercise ? ["The tests are unchecked: xr could not compare them with the track's."] : [];
  if (!tests) return input ?? { ...asItIs, exercise, origin: 'unchecked', remarks };
  throw unableError(
    'no_track_repo',
    `The ${tests} tests of ${track}/${slug} cannot be had from the track's repository. See why with: xr doctor ${track}`,
  );
}

/** Going on in silence would pass a solution whose tests the student has weakened. */
function refuseDamagedClone(track: string): void {
  const clone = cloneOf(track);
  if (!clone || !isDamaged(clone)) return;
  const problem = `xr's copy of the ${track} track is damaged and cannot be fetched again now, so the tests are unchecked.`;
  const next = `Repair it with \`xr doctor ${track}\`, or run the folder's own tests with --tests as-is.`;
  throw unableError('damaged_cache', `${problem} ${next}`);
}
