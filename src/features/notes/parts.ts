import { messageOf } from '../../base/errors.ts';
import { setting } from '../../base/settings/read.ts';
import { warn } from '../../base/terminal/output.ts';
import { isSlug } from '../../workspace/solution.ts';
import { isExerciseNote } from './exercise-note.ts';
import { hasSlugs, isExerciseOf } from './exercise-slugs.ts';
import { fetchCommunityNotesOnce } from './first-use.ts';
import { findNotes, GENERAL, type Note, type NoteName, nameOf, parentTrackOf, readNote } from './library.ts';
import { type ParsedNote, parseNote } from './markdown.ts';
import type { Material } from './material.ts';
import { requireNotes, resolveTopic, type Topic } from './topic.ts';

const COMMUNITY_CREDIT = `From the community's mentoring notes, by the contributors to
[exercism/website-copy](https://github.com/exercism/website-copy), under the
licence [CC BY-SA 4.0](https://creativecommons.org/licenses/by-sa/4.0/):`;

export interface Part extends ParsedNote {
  /** Of a text that is neither the mentor's nor xr's. */
  credit?: string;
}

/** The mentor's or the bundled note, the track's material, and the community's note. */
export async function partsOn(given: string | undefined): Promise<{ name: string; parts: Part[] }> {
  // Side by side, so that a dead network is waited for once.
  const community = fetchCommunityNotesOnce();
  let topic = await resolveTopic(given);
  if (!topic.track) topic = await community.then(() => resolveTopic(given));
  const [material] = await Promise.all([materialFor(topic), community]);
  const name = { track: topic.track ?? '', topic: topic.topic };
  const inherited = inheritedNotes(name);
  const notes = material || inherited.length > 0 ? findNotes(name) : requireNotes(topic);
  const partOf = (note: Note): Part => parseNote(readNote(note));
  const parts = [
    ...notes.filter(({ source }) => source !== 'community').map(partOf),
    ...inherited.map(partOf),
    ...(material ? [{ ...parseNote(material.markdown), credit: material.credit }] : []),
    ...notes
      .filter(({ source }) => source === 'community')
      .map((note) => ({ ...partOf(note), credit: COMMUNITY_CREDIT })),
  ];
  return { name: nameOf(name), parts: parts.filter((part) => part.text) };
}

/** The parent track's note: for an exercise it adds to the track's own, and for a topic it stands in. */
function inheritedNotes({ track, topic }: NoteName): Note[] {
  const parent = parentTrackOf(track);
  const isWritten = ({ source }: Note): boolean => source !== 'community';
  const hasOwn = findNotes({ track, topic }).some(isWritten);
  const notes = parent ? findNotes({ track: parent, topic }).filter(isWritten) : [];
  return notes.filter((note) => !hasOwn || isExerciseNote(note));
}

async function materialFor({ track, topic, isExercise }: Topic): Promise<Material | undefined> {
  if (!track || track === GENERAL || !isSlug(track) || !isSlug(topic) || setting('track-repos') === 'off')
    return undefined;
  const isSubject = (note: Note): boolean =>
    (note.source === 'bundled' || (note.source === 'own' && hasSlugs(track))) && !isExerciseNote(note);
  if (!isExercise && !isExerciseOf(track, topic) && findNotes({ track, topic }).some(isSubject)) return undefined;
  try {
    return await (await import('./material.ts')).materialOn(track, topic);
  } catch (error) {
    warn(`The track's material is left out: ${messageOf(error)}`);
    return undefined;
  }
}

export function credited({ credit }: Part, text: string): string {
  return credit ? `${credit}\n\n${text}` : text;
}
