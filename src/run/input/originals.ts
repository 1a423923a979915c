import { digest } from '../../base/text/digest.ts';
import { nameSome } from '../../base/text/format.ts';
import { META_CONFIG } from '../../exercism/track-repo/config.ts';
import { type TrackExercise, trackExercise } from '../../exercism/track-repo/exercise.ts';
import { CONFIG_FILE } from '../../workspace/solution.ts';
import { type Input, isTracksOwn, type Submission, textOf } from './input.ts';
import { type Roles, rolesIn, servedConfig, withRoles } from './roles.ts';

interface OriginalOptions {
  /** Also replaces what the mentor edited, or what lies in a folder that xr did not download. */
  overEdits: boolean;
  quiet?: boolean;
}

/** Puts the track's test and editor files in place of changed ones. Undefined if that cannot be checked. */
export async function originalTests(
  submission: Submission,
  known: TrackExercise,
  options: OriginalOptions,
): Promise<Input | undefined> {
  const { files, served, solution } = submission;
  const knownRoles = await rolesIn(known, servedConfig(submission));
  const exercise = await withNews(submission, known, knownRoles, options);
  const roles = exercise === known ? knownRoles : await rolesIn(exercise, servedConfig(submission));
  const tests = roles?.tests.filter((path) => files.has(path)) ?? [];
  // The site always serves the tests, so without any this version is older than the exercise's name.
  if (!roles || tests.length === 0) return undefined;

  const input: Input = {
    ...submission,
    solution: served || options.overEdits ? withRoles(solution, roles.config, tests) : solution,
    changes: new Map(),
    origin: 'original',
    remarks: [],
    exercise,
    config: roles.config,
  };
  const strangers = strangeFiles(submission, exercise, roles);
  const isMentors = (path: string): boolean => !options.overEdits && !isAsServed(submission, path);
  for (const path of strangers.filter((name) => !isMentors(name))) {
    const { closestOriginal } = await import('./closest.ts');
    const original = await closestOriginal(exercise, path, textOf(files.get(path)), roles.config);
    if (!original) {
      const remark = `${path} is no version of the track's that xr knows, and the original is out of reach. It runs as it is.`;
      return { ...input, origin: 'unchecked', remarks: [...input.remarks, remark] };
    }
    input.changes.set(path, original.bytes);
    if (!original.difference) continue;
    const isStudents = isAsServed(submission, path) && !solution.isOwn;
    const who = isStudents ? 'The student changed' : 'You changed';
    if (isStudents && original.isSubstantial) input.changedTests = [...(input.changedTests ?? []), path];
    input.remarks.push(`${who} ${path} (${original.difference}). Like the site, xr runs the track's original.`);
    input.origin = 'restored';
  }
  const edited = strangers.filter(isMentors);
  if (edited.length === 0) return input;
  const why = served ? 'with your edits' : "which is not the track's";
  const remark = `Running ${nameSome(edited)} as it is, ${why}. For the site's verdict, add --tests original.`;
  return { ...input, origin: 'as-is', remarks: [...input.remarks, remark] };
}

function isAsServed({ files, served }: Submission, path: string): boolean {
  return served?.has(path) === true && textOf(served.get(path)) === textOf(files.get(path));
}

function strangeFiles({ files }: Submission, exercise: TrackExercise, { guarded }: Roles): string[] {
  return guarded.filter((path) => files.has(path) && !isTracksOwn(exercise, path, files.get(path)));
}

/** A file that the clone does not know may only be newer than the clone. */
async function withNews(
  submission: Submission,
  known: TrackExercise,
  roles: Roles | undefined,
  { quiet }: OriginalOptions,
): Promise<TrackExercise> {
  const config = servedConfig(submission);
  const asSent = { ...submission, files: submission.served ?? submission.files };
  const unknown = roles ? strangeFiles(asSent, known, roles) : [];
  if (config && !isTracksOwn(known, META_CONFIG, config)) unknown.push(CONFIG_FILE);
  if (unknown.length === 0) return known;
  const seeking = digest(unknown.map((path) => textOf(asSent.files.get(path))));
  return (await trackExercise(known.track, known.slug, { refresh: { seeking }, quiet })) ?? known;
}
