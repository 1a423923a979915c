import { isExerciseNote } from '../../notes/exercise-note.ts';
import { GENERAL, listNotes, type Note, parentTrackOf, readNote } from '../../notes/library.ts';
import { type ParsedNote, parseNote } from '../../notes/markdown.ts';
import { directivesIn, listOf, type Mistake, mistakenComments, type Rank } from './directives.ts';
import { type Remark, remarksIn } from './remarks.ts';

/** What a remark was written for: this exercise, its track, or every track. The most specific comes first. */
export const SCOPES = ['exercise', 'topic', 'general'] as const;
export type Scope = (typeof SCOPES)[number];

export interface ScopedRemark extends Remark {
  scope: Scope;
  rank: Rank;
  /** It comes from the parent track's notes. */
  isInherited: boolean;
}

/** All that the notes have to say about solutions to one exercise. */
export interface Rulebook {
  /** The exercise's first. */
  remarks: ScopedRemark[];
  ignoredLints: string[];
  /** Those of the mentor's notes that no remark has. */
  mistakes: (Mistake & { note: Note; title?: string })[];
}

interface ReadNote {
  note: Note;
  scope: Scope;
  text: ParsedNote;
}

export function rulebookFor(track: string, exercise: string): Rulebook {
  const parent = parentTrackOf(track);
  const own = notesOn(track, exercise);
  const isHidden = ({ note, scope }: ReadNote): boolean =>
    scope === 'topic' && own.some((other) => other.note.topic === note.topic);
  const inherited = parent ? notesOn(parent, exercise).filter((read) => !isHidden(read)) : [];
  const general = notesOf(GENERAL).map(
    (note): ReadNote => ({ note, scope: 'general', text: parseNote(readNote(note)) }),
  );
  const listed = (keyword: string, notes: ReadNote[]): string[] =>
    listOf(keyword, directivesIn(notes.flatMap(({ text }) => text.comments)));

  const ownRemarks = own.flatMap((read) => scopedRemarksIn(read, false));
  const dropped = listed('drops', [...own, ...inherited]);
  const isOverridden = ({ id, scope }: ScopedRemark): boolean =>
    ownRemarks.some((other) => other.id === id && other.scope === scope);
  const specific = [
    ...ownRemarks,
    ...inherited.flatMap((read) => scopedRemarksIn(read, true)).filter((remark) => !isOverridden(remark)),
  ]
    // An exercise's note drops the topics' advice that goes against its task.
    .filter((remark) => !dropped.includes(remark.id) || (remark.scope === 'exercise' && !remark.isInherited))
    .sort((a, b) => SCOPES.indexOf(a.scope) - SCOPES.indexOf(b.scope));
  const standIns = general.flatMap((read) => scopedRemarksIn(read, false)).flatMap((one) => unclaimed(one, specific));
  return {
    remarks: [...specific, ...standIns],
    mistakes: [...own, ...inherited, ...general].flatMap((read) => strayMistakes(read, [...specific, ...standIns])),
    ignoredLints: listed('ignore-lints', [...own, ...inherited, ...general]),
  };
}

function notesOf(track: string): Note[] {
  return listNotes(track).filter((note) => note.source !== 'community');
}

/** The exercise's note and the track's topics. */
function notesOn(track: string, exercise: string): ReadNote[] {
  return notesOf(track)
    .filter((note) => note.topic === exercise || !isExerciseNote(note))
    .map((note) => ({ note, scope: note.topic === exercise ? 'exercise' : 'topic', text: parseNote(readNote(note)) }));
}

function scopedRemarksIn({ note, scope, text }: ReadNote, isInherited: boolean): ScopedRemark[] {
  return remarksIn(note, text).map((remark) => ({ ...remark, scope, isInherited, rank: rankOf(remark, scope) }));
}

/** Those outside any remark that is in use, and the names of approaches that do not exist. */
function strayMistakes({ note, text }: ReadNote, remarks: ScopedRemark[]): Rulebook['mistakes'] {
  if (note.source !== 'own') return [];
  const own = remarks.filter((remark) => remark.note === note);
  const isTold = ({ source }: Mistake): boolean =>
    own.some(({ mistakes }) => mistakes.some((told) => told.source === source));
  const approaches = remarks.flatMap(({ isApproach, id }) => (isApproach ? id : []));
  const message = `This exercise's approaches are: ${approaches.join(', ') || 'none'}.`;
  const unknown = own
    .filter(({ scope }) => scope === 'exercise')
    .flatMap(({ title, whenNoApproach = [], unlessApproach = [] }) =>
      [...whenNoApproach, ...unlessApproach]
        .filter((id) => !approaches.includes(id))
        .map((source) => ({ title, source, message, losesCondition: false })),
    );
  return [...mistakenComments(text.comments).filter((mistake) => !isTold(mistake)), ...unknown].map((mistake) => ({
    ...mistake,
    note,
  }));
}

/** Without a stated rank, the weight and the kind of note tell. What a mentor took the trouble to write is never trivial. */
function rankOf({ statedRank, weight, note }: Remark, scope: Scope): Rank {
  if (statedRank) return statedRank;
  if (weight >= 5) return 'bug';
  if (weight >= 3) return scope === 'exercise' || note.source === 'own' ? 'lesson' : 'idiom';
  return weight >= 2 || note.source === 'own' ? 'style' : 'trivial';
}

/** A remark for all tracks has no patterns, and stands in only where the track has none of its own for the habit. */
function unclaimed(remark: ScopedRemark, specific: ScopedRemark[]): ScopedRemark[] {
  const topics = specific.filter(({ scope }) => scope !== 'exercise');
  const detected = topics.flatMap(({ triggers }) => triggers.filter(({ kind }) => kind === 'detect'));
  const triggers = remark.triggers.filter(({ kind }) => kind === 'detect' || kind === 'when-comment');
  const isClaimed =
    triggers.some(({ source }) => detected.some((other) => other.source === source)) ||
    remark.lints.some((rule) => topics.some(({ lints }) => lints.includes(rule)));
  return isClaimed || triggers.length + remark.lints.length === 0 ? [] : [{ ...remark, triggers }];
}
