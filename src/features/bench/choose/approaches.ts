import { posix } from 'node:path';
import { Lexer, type Token } from 'marked';
import { configOf } from '../../../exercism/track-repo/config.ts';
import type { TrackExercise } from '../../../exercism/track-repo/exercise.ts';
import { approachesOf } from '../../../exercism/track-repo/material.ts';
import type { Snapshot } from '../../../workspace/snapshot.ts';
import type { Solution } from '../../../workspace/solution.ts';
import type { Candidate } from './candidate.ts';
import { withTrackFiles } from './example.ts';
import { type BenchSubject, goesWithCode } from './reference-folder.ts';

const MAX_BLOCKS_TRIED = 3;
const HEADER = /\.(h|hpp)$/;

/** Each approach that the track describes. Its tests will show whether its article holds a whole solution. */
export async function approaches(subject: BenchSubject, exercise: TrackExercise): Promise<Candidate[]> {
  const paths = (await configOf(exercise)).solution.filter((path) => !goesWithCode(path));
  return (await approachesOf(exercise)).map(({ slug, title, content, snippet, url }) => {
    async function* versions(): AsyncGenerator<Solution> {
      for (const code of solutionsIn(content, snippet, paths)) yield* withTrackFiles(subject, exercise, code);
    }
    return { role: 'approach', labels: [title, slug], url, required: false, versions: versions() };
  });
}

/**
 * What in an article may be a whole solution, the likeliest first. Most articles open with theirs, and some build up to
 * it. A block belongs in the file that the line before it names, or else in the main one of `paths`.
 */
export function solutionsIn(article: string, snippet: string, paths: string[]): Snapshot[] {
  const main = paths.find((path) => !HEADER.test(path)) ?? paths[0];
  if (main === undefined) return [];
  const tokens = Lexer.lex(article).filter(({ type }) => type !== 'space');
  const blocks = tokens.flatMap((token, index) =>
    isSource(token) ? { text: `${token.text}\n`, path: fileNamedBy(tokens[index - 1], paths) ?? main } : [],
  );
  const firstOfEach = blocks.filter(({ path }, index) => blocks.findIndex((other) => other.path === path) === index);
  const texts = blocks.filter(({ path }) => path === main).map(({ text }) => text);
  const longestFirst = [...texts, `${snippet}\n`].sort((a, b) => b.length - a.length);
  const around = firstOfEach.map(({ path, text }) => [path, Buffer.from(text)] as const);
  return [...new Set([...texts.slice(0, 1), ...longestFirst])]
    .filter((text) => text.trim())
    .slice(0, MAX_BLOCKS_TRIED)
    .map((text) => new Map(around).set(main, Buffer.from(text)));
}

function isSource(token: Token): token is Token & { text: string } {
  return token.type === 'code' && !/^(exercism\/|text|plain|shell|console|toml|json)/.test(token.lang ?? '');
}

function fileNamedBy(token: Token | undefined, paths: string[]): string | undefined {
  const name = token?.raw.replace(/[#*`:\s]/g, '');
  return paths.find((path) => name === path || name === posix.basename(path));
}
