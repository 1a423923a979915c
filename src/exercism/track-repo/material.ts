import { posix } from 'node:path';
import { decodeText } from '../../base/text/decode.ts';
import { asObject, isSlug, parseObject, stringOrNothing } from '../../workspace/solution.ts';
import { configOf, type ExerciseConfig, stringsIn } from './config.ts';
import type { TrackExercise } from './exercise.ts';

const APPROACHES_CONFIG = '.approaches/config.json';

/** One of the ways to solve an exercise that its track describes. */
export interface Approach {
  slug: string;
  title: string;
  blurb: string;
  snippet: string;
  /** The whole article, in Markdown. */
  content: string;
  authors: string[];
  url: string;
}

/** The example or exemplar, by the paths at which a student would have it. Empty if there is none, or only a part. */
export async function exampleOf(exercise: TrackExercise): Promise<Map<string, Buffer>> {
  const places = placeExample(await configOf(exercise), exercise.files);
  const contents = await exercise.read([...places.keys()]);
  if (contents.size < places.size) return new Map();
  return new Map([...contents].map(([path, bytes]) => [places.get(path) ?? path, bytes]));
}

/** Where each file of the example belongs. The configuration does not say, and the tracks' habits differ. */
export function placeExample({ example, solution }: ExerciseConfig, files: string[]): Map<string, string> {
  const places = new Map<string, string>();
  const present = example.filter((path) => files.includes(path));
  // Of several whole examples, as in Haskell, the first serves.
  const place = (source: string, target: string | undefined): void => {
    if (target && !places.has(source) && ![...places.values()].includes(target)) places.set(source, target);
  };
  for (const path of present) {
    const twin = solution.find((file) => posix.basename(file) === posix.basename(path));
    if (!twin || [...places.values()].includes(twin)) continue;
    place(path, twin);
    // A folder that mirrors the solution's may hold further files, listed or not.
    const [from, to] = path.endsWith(`/${twin}`) ? [path.slice(0, -twin.length), ''] : [folderOf(path), folderOf(twin)];
    if (from === '.meta/') continue;
    for (const file of files.filter((name) => name.startsWith(from))) place(file, to + file.slice(from.length));
  }
  for (const path of present) {
    if (solution.some((file) => posix.basename(file) === posix.basename(path))) continue;
    const alike = solution.filter((file) => posix.extname(file) === posix.extname(path));
    const free = alike.find((file) => ![...places.values()].includes(file));
    place(
      path,
      free ?? (alike[0] ? folderOf(alike[0]) + posix.basename(path) : present.length === 1 ? solution[0] : ''),
    );
  }
  // A build file of the example's own, such as Cargo-example.toml.
  for (const path of files) {
    const ordinary = /^\.meta\/(.+)-example(\.\w+)$/.exec(path)?.slice(1).join('');
    if (ordinary && files.includes(ordinary) && places.size > 0) place(path, ordinary);
  }
  return places;
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export async function approachesOf(exercise: TrackExercise): Promise<Approach[]> {
  const files = await exercise.read(exercise.files.filter((path) => /^\.approaches\/.*\.(json|md|txt)$/.test(path)));
  const textOf = (path: string): string => decodeText(files.get(path) ?? Buffer.alloc(0));
  const { approaches } = parseObject(textOf(APPROACHES_CONFIG));
  return (Array.isArray(approaches) ? approaches : []).map(asObject).flatMap(({ slug, title, blurb, authors }) => {
    if (!isSlug(slug)) return [];
    return {
      slug,
      title: stringOrNothing(title) ?? slug,
      blurb: stringOrNothing(blurb) ?? '',
      snippet: textOf(`.approaches/${slug}/snippet.txt`).trimEnd(),
      content: textOf(`.approaches/${slug}/content.md`),
      authors: stringsIn(authors),
      url: `https://exercism.org/tracks/${exercise.track}/exercises/${exercise.slug}/approaches/${slug}`,
    };
  });
}
