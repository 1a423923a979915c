import { hasSlugs, isExerciseAnywhere, isExerciseOf } from '../notes/exercise-slugs.ts';
import { GENERAL, listNotes, type Note, notesFrom, readNote } from '../notes/library.ts';
import { type ParsedNote, parseNote } from '../notes/markdown.ts';
import { ignoredLintsIn, type Remark, remarksIn } from './remarks.ts';

/** Where a remark comes from. `lent` is a topic of the track that this one borrows from. */
export type Scope = 'exercise' | 'topic' | 'lent' | 'general';

export interface ShelvedRemark extends Remark {
  scope: Scope;
}

/** All that the notes have to say about solutions to one exercise. */
export interface Shelf {
  /** The exercise's first. */
  remarks: ShelvedRemark[];
  ignoredLints: string[];
}

export function shelfFor(track: string, exercise: string, lender?: string): Shelf {
  const notes = notesOf(track);
  const lent = lender ? notesOf(lender).filter((note) => !notes.some(({ topic }) => topic === note.topic)) : [];
  const parsed = [
    ...notes.filter((note) => note.topic === exercise).map((note) => read(note, 'exercise')),
    ...notes.filter((note) => note.topic !== exercise).flatMap((note) => readTopic(note, 'topic')),
    ...lent.flatMap((note) => readTopic(note, 'lent')),
    ...notesOf(GENERAL).map((note) => read(note, 'general')),
  ];
  const all = parsed.flatMap(({ note, scope, text }) => remarksIn(note, text).map((remark) => ({ ...remark, scope })));
  const specific = all.filter(({ scope }) => scope !== 'general');
  const general = all.filter(({ scope }) => scope === 'general').flatMap((remark) => unclaimed(remark, specific));
  return { remarks: [...specific, ...general], ignoredLints: parsed.flatMap(({ text }) => ignoredLintsIn(text)) };
}

interface Read {
  note: Note;
  scope: Scope;
  text: ParsedNote;
}

function notesOf(track: string): Note[] {
  return listNotes(track).filter((note) => note.source !== 'community');
}

function read(note: Note, scope: Scope): Read {
  return { note, scope, text: parseNote(readNote(note)) };
}

/** Nothing if the note is about an exercise. */
function readTopic(note: Note, scope: Scope): Read[] {
  if (isExerciseOf(note.track, note.topic)) return [];
  const topic = read(note, scope);
  const isMarked = ({ text }: Read): boolean => text.comments.includes('exercise');
  if (isMarked(topic)) return [];
  if (note.source !== 'own') return [topic];
  const hidden = notesFrom('bundled', note.track).find((other) => other.topic === note.topic);
  const isExercise = hidden ? isMarked(read(hidden, scope)) : !hasSlugs(note.track) && isExerciseAnywhere(note.topic);
  return isExercise ? [] : [topic];
}

/** A remark for all tracks has no patterns, and stands in only where the track has none of its own for the habit. */
function unclaimed(remark: ShelvedRemark, specific: ShelvedRemark[]): ShelvedRemark[] {
  const topics = specific.filter(({ scope }) => scope !== 'exercise');
  const detected = topics.flatMap(({ triggers }) => triggers.filter(({ kind }) => kind === 'detect'));
  const triggers = remark.triggers.filter(({ kind }) => kind === 'detect' || kind === 'when-comment');
  const isClaimed =
    triggers.some(({ source }) => detected.some((other) => other.source === source)) ||
    remark.lints.some((rule) => topics.some(({ lints }) => lints.includes(rule)));
  return isClaimed || triggers.length + remark.lints.length === 0 ? [] : [{ ...remark, triggers }];
}
