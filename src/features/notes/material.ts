import { posix } from 'node:path';
import { codeBlock, codeSpan } from '../../base/markdown/quote.ts';
import { decodeText } from '../../base/text/decode.ts';
import { harmless, harmlessLine } from '../../base/text/harmless.ts';
import { configOf } from '../../exercism/track-repo/config.ts';
import { type TrackExercise, trackExercise } from '../../exercism/track-repo/exercise.ts';
import { type Approach, approachesOf, placeExample } from '../../exercism/track-repo/material.ts';
import { parseNote } from './markdown.ts';

const DESIGN = '.meta/design.md';
const WANTED = /^\.approaches\/.*\.(json|md|txt)$|^\.meta\/(config\.json|design\.md|.*(example|exemplar|proof).*)$/i;
const FOR_A_MENTOR = /goal|objective|out of scope|analy[sz]er/i;

export interface Material {
  credit: string;
  markdown: string;
}

/** What a track's repository has on an exercise: its approaches, its design goals and its own solution. */
export async function materialOn(track: string, slug: string): Promise<Material | undefined> {
  const exercise = await trackExercise(track, slug);
  if (!exercise) return undefined;
  // One request for all that the parts below are likely to read.
  await exercise.read(exercise.files.filter((path) => WANTED.test(path)));
  const sections = [
    ...(await approachesOf(exercise)).map((approach) => describeApproach(approach, track)),
    ...(exercise.kind === 'concept' ? await describeDesign(exercise) : []),
    ...(await describeExample(exercise)),
  ];
  const credit = `From the ${track} track's own material, by the contributors to
[exercism/${track}](https://github.com/exercism/${track}), under that repository's licence:`;
  return sections.length > 0 ? { credit, markdown: harmless(sections.join('\n\n')) } : undefined;
}

function describeApproach({ title, blurb, snippet, authors, url }: Approach, track: string): string {
  const parts = [`## Approach: ${harmlessLine(title)}`, blurb, snippet && codeBlock(snippet, track), by(authors) + url];
  return parts.filter(Boolean).join('\n\n');
}

async function describeDesign(exercise: TrackExercise): Promise<string[]> {
  const bytes = (await exercise.read([DESIGN])).get(DESIGN);
  const { text, sections } = parseNote(harmless(bytes ? decodeText(bytes) : ''));
  const level = Math.min(...sections.filter(({ title }) => FOR_A_MENTOR.test(title)).map((section) => section.level));
  const goals = sections.filter(
    (section) => section.level === level && FOR_A_MENTOR.test(section.title) && section.body,
  );
  const parts =
    goals.length > 0 ? goals.map(({ title, body }) => `### ${title}\n\n${body}`) : [text.replace(/^# .*\n*/, '')];
  return parts.join('') ? [['## Design goals', ...parts, exercise.pageOf(DESIGN)].join('\n\n')] : [];
}

async function describeExample(exercise: TrackExercise): Promise<string[]> {
  const config = await configOf(exercise);
  const listed = [...placeExample(config, exercise.files).keys()].filter((path) => config.example.includes(path));
  const files = [...(await exercise.read(listed.length > 0 ? listed : config.example))];
  if (files.length === 0) return [];
  const heading =
    exercise.kind === 'concept'
      ? '## The exemplar\n\nThe solution that the exercise is meant to lead to.'
      : '## The example\n\nIt shows that the tests can be passed, and need not be the best solution.';
  const blocks = files.map(([path, bytes]) => {
    const name = files.length > 1 ? `${codeSpan(posix.basename(path))}:\n\n` : '';
    return name + codeBlock(decodeText(bytes).trimEnd(), exercise.track);
  });
  const authors = config.authors.length > 0 ? `The exercise is by ${config.authors.join(', ')}: ` : '';
  return [[heading, ...blocks, authors + exercise.pageOf(files[0]?.[0] ?? '')].join('\n\n')];
}

function by(authors: string[]): string {
  return authors.length > 0 ? `By ${authors.join(', ')}: ` : '';
}
