import { decodeText } from '../../../base/text/decode.ts';
import { jsonProblem } from '../../../base/text/json.ts';
import { configOf, META_CONFIG } from '../../../exercism/track-repo/config.ts';
import type { TrackExercise } from '../../../exercism/track-repo/exercise.ts';
import { exampleOf, placeExample } from '../../../exercism/track-repo/material.ts';
import type { Snapshot } from '../../../workspace/snapshot.ts';
import type { Solution } from '../../../workspace/solution.ts';
import type { Candidate } from './candidate.ts';
import { type BenchSubject, goesWithCode, referenceFolder } from './reference-folder.ts';

const EARLIER_VERSIONS = 3;

/** The track's example or exemplar, if it has one. */
export async function example(subject: BenchSubject, exercise: TrackExercise, required: boolean): Promise<Candidate[]> {
  const today = await exampleOf(exercise);
  if (today.size === 0) return [];
  const places = placeExample(await configOf(exercise), exercise.files);

  async function* versions(): AsyncGenerator<Solution> {
    yield* withTrackFiles(subject, exercise, today);
    // The student's tests may be older than today's example, and ask for other names or messages.
    const [[source, path] = ['', '']] = places;
    const ids = (exercise.history.get(source) ?? []).slice(1, 1 + EARLIER_VERSIONS).map(({ id }) => id);
    const earlier = await exercise.readVersions(ids);
    for (const bytes of ids.flatMap((id) => earlier.get(id) ?? [])) {
      yield* withTrackFiles(subject, exercise, new Map(today).set(path, bytes));
    }
  }

  const url = exercise.pageOf([...places.keys()][0] ?? '');
  return [{ role: 'example', labels: ['example'], name: 'the example', url, required, versions: versions() }];
}

export async function whyNoExample(exercise: TrackExercise): Promise<string> {
  const config = (await exercise.read([META_CONFIG])).get(META_CONFIG);
  const problem = config && jsonProblem(decodeText(config));
  const cause = problem ? `: its ${META_CONFIG}, which names the example, ${problem}` : '';
  return `The track's repository gave no example for ${exercise.track}/${exercise.slug}${cause}. Try --against community.`;
}

/**
 * Some of the track's code, among the track's stubs. It comes first with the track's build files, which it was written
 * for, and then with the student's, which the tests were.
 */
export async function* withTrackFiles(
  subject: BenchSubject,
  exercise: TrackExercise,
  code: Snapshot,
): AsyncGenerator<Solution> {
  const stubs = (await configOf(exercise)).solution;
  const given = await exercise.read(exercise.files.filter((path) => stubs.includes(path) || goesWithCode(path)));
  const files = [...new Map([...given, ...code])];
  const placed = (some: typeof files): Solution =>
    referenceFolder(subject, new Map(some), [...exercise.history.keys()]);
  const first = placed(files);
  yield first;
  const second = placed(files.filter(([path]) => !goesWithCode(path)));
  if (second.dir !== first.dir) yield second;
}
