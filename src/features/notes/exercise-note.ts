import { readFileSync } from 'node:fs';
import { hasSlugs, isExerciseAnywhere, isExerciseOf } from './exercise-slugs.ts';
import { type Note, notesFrom, readNote } from './library.ts';
import { parseNote } from './markdown.ts';

const MARK = /<!--\s*exercise\s*-->/i;

/** Whether a note is about one exercise, and not a topic for its whole track. */
export function isExerciseNote(note: Note): boolean {
  if (note.source === 'bundled') return MARK.test(readFileSync(note.path, 'latin1'));
  if (parseNote(readNote(note)).comments.some((comment) => comment.toLowerCase() === 'exercise')) return true;
  // A mentor need not mark a note: its name tells.
  const hidden = notesFrom('bundled', note.track).find(({ topic }) => topic === note.topic);
  if (hidden) return isExerciseNote(hidden);
  return hasSlugs(note.track) ? isExerciseOf(note.track, note.topic) : isExerciseAnywhere(note.topic);
}
