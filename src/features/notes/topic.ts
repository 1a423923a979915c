import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { distance } from 'fastest-levenshtein';

import { usageError, XrError } from '../../base/errors.ts';
import { realPathIfExists } from '../../base/system/files.ts';
import { advise } from '../../base/terminal/output.ts';
import { lastDownloadDir } from '../../workspace/last-download.ts';
import { solutionHere, titleOf } from '../../workspace/solution.ts';
import { solutionIfValid } from '../../workspace/solutions.ts';
import { findNotes, folderOf, GENERAL, hasNote, listNotes, type Note, type NoteName, nameOf } from './library.ts';

const NEAR_MATCHES = 5;

/** What a TOPIC stands for. The track is unknown for a plain topic outside any track, if no note settles it. */
export interface Topic {
  track?: string;
  topic: string;
  /** It names the exercise at hand. */
  isExercise: boolean;
}

export async function resolveTopic(given: string | undefined): Promise<Topic> {
  if (given === undefined) return currentExercise();
  const parts = given.trim().toLowerCase().replace(/\.md$/, '').split(/[/\\]/);
  if (parts.length > 2 || parts.some((part) => part === '' || part.startsWith('.')))
    throw usageError('invalid_topic', `"${given}" is not a topic. Write it as TRACK/TOPIC, such as rust/luhn.`);
  const topic = parts.at(-1) ?? '';
  const [track = ''] = parts;
  if (parts.length === 1) return plainTopic(topic);
  await refuseMistypedTrack(track, topic);
  return { track, topic, isExercise: false };
}

async function currentExercise(): Promise<Topic> {
  const { defaultSolution } = await import('../../target/on-disk.ts');
  try {
    const { track, exercise } = await defaultSolution();
    return { track, topic: exercise, isExercise: true };
  } catch (error) {
    if (!(error instanceof XrError && error.code === 'not_an_exercise')) throw error;
    throw usageError(
      error.code,
      'This folder is not an exercise. Name a topic, such as rust/luhn, or see: xr note list',
    );
  }
}

/** The track at hand comes first, then the general notes, the last download's track, and the only track with one. */
function plainTopic(topic: string): Topic {
  const has = (track: string | undefined): boolean => track !== undefined && hasNote({ track, topic });
  const solution = solutionHere();
  const here = solution?.track ?? trackOfFolder();
  const track = [here, GENERAL].find(has) ?? here;
  if (track) return { track, topic, isExercise: solution?.exercise === topic };

  const lastDir = lastDownloadDir();
  const last = lastDir ? solutionIfValid(lastDir) : undefined;
  if (last && (has(last.track) || last.exercise === topic)) {
    advise(`Using the track of ${titleOf(last)}, the last download.`);
    return { track: last.track, topic, isExercise: last.exercise === topic };
  }
  const tracks = new Set(listNotes().flatMap((note) => (note.topic === topic ? note.track : [])));
  return { track: tracks.size === 1 ? [...tracks][0] : undefined, topic, isExercise: false };
}

/** A folder that the mentor has made is a track, whatever its name. */
async function refuseMistypedTrack(track: string, topic: string): Promise<void> {
  const folder = join(folderOf('own'), track);
  if (existsSync(folder) || listNotes(track).length > 0) return;
  const { trackMeant } = await import('../tracks/known-track.ts');
  const meant = await trackMeant(track, [GENERAL]);
  if (!meant) return;
  const problem = `There is no track "${track}". Did you mean ${meant}/${topic}?`;
  throw usageError(
    'invalid_topic',
    `${problem}\nTo keep notes under that name all the same, make the folder ${folder}`,
  );
}

function trackOfFolder(): string | undefined {
  const name = basename(realPathIfExists('.') ?? '').toLowerCase();
  return listNotes(name).length > 0 ? name : undefined;
}

/** The notes on a topic, in the order in which they are shown. */
export function requireNotes({ track, topic }: Topic): [Note, ...Note[]] {
  const [first, ...rest] = track ? findNotes({ track, topic }) : [];
  if (!first) throw missingNote(track, topic);
  return [first, ...rest];
}

function missingNote(track: string | undefined, topic: string): XrError {
  const notes = listNotes();
  const near = nearMatches(track, topic, notes);
  const isAmbiguous = !track && notes.some((note) => note.topic === topic);
  const lines = [
    isAmbiguous
      ? `Several tracks have a note on ${topic}. Name one.`
      : `There is no note ${track ? `${track}/` : 'on '}${topic}.`,
    near.length > 0 && `Near matches: ${near.join(', ')}`,
    `To create it: xr note edit ${track ?? 'TRACK'}/${topic}`,
    !notes.some((note) => note.source === 'community') && "To fetch the community's notes: xr note sync",
  ];
  return usageError('no_such_note', lines.filter(Boolean).join('\n'));
}

function nearMatches(track: string | undefined, topic: string, notes: NoteName[]): string[] {
  const topicDistance = (other: string): number =>
    Math.min(distance(topic, other), other.includes(topic) || topic.includes(other) ? 2 : Number.POSITIVE_INFINITY);
  const trackDistance = (other: string): number =>
    !track || other === GENERAL ? 0 : Math.min(distance(track, other), 3);
  const near = notes
    .filter((note) => topicDistance(note.topic) <= Math.max(2, topic.length / 3))
    .map((note) => ({ name: nameOf(note), score: topicDistance(note.topic) + trackDistance(note.track) }))
    .sort((a, b) => a.score - b.score);
  return [...new Set(near.map(({ name }) => name))].slice(0, NEAR_MATCHES);
}
