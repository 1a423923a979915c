import { listNotes, type Note, nameOf, readNote } from '../notes/library.ts';
import { parseNote } from '../notes/markdown.ts';
import { isExerciseOf } from './exercise-slugs.ts';
import { type Code, parseCode } from './match/code.ts';
import { languageOf } from './match/languages.ts';
import { locate, mistakesIn } from './match/locate.ts';
import type { Place, SourceFile } from './match/place.ts';
import { type Remark, remarksIn } from './remarks.ts';

export interface Hit {
  remark: Remark;
  place: Place;
}

/** The remarks that apply to a solution: first those of the exercise's note, then those of the track's topics. */
export function applicableRemarks(
  { track, exercise }: { track: string; exercise: string },
  files: SourceFile[],
  warn: (message: string) => void,
): Hit[] {
  const language = languageOf(track);
  if (!language) return [];
  const match = (remarks: Remark[], code: Code): Hit[] =>
    remarks.flatMap((remark) => {
      const mistakes = remark.note.source === 'own' ? mistakesIn(remark, code) : [];
      for (const { source } of mistakes) warn(describeBadPattern(remark, source));
      if (remark.praise || mistakes.some(({ source }) => remark.unless.includes(source))) return [];
      const found = locate(remark, code);
      return found ? [{ remark, ...found }] : [];
    });

  const notes = notesOf(track);
  const find = parseCode(files, language);
  const exerciseNotes = notes.filter((note) => note.topic === exercise);
  const specific = match(exerciseNotes.flatMap(remarksOf), find);
  const topical = match(notes.filter((note) => note.topic !== exercise).flatMap(remarksOfTopic), find);
  if (language.borrows) {
    const lent = notesOf(language.borrows.track).filter((note) => !notes.some(({ topic }) => topic === note.topic));
    const plain = parseCode(files, language, language.borrows.without);
    topical.push(...match(lent.flatMap(remarksOfTopic), plain));
  }
  // A bundled topic would only repeat in general what the exercise's note says of the same code.
  const addsSomething = ({ remark, place }: Hit): boolean =>
    remark.note.source === 'own' || !specific.some((hit) => isSamePlace(hit.place, place));
  return [...specific, ...topical.filter(addsSomething)];
}

function notesOf(track: string): Note[] {
  return listNotes(track).filter((note) => note.source !== 'community');
}

function remarksOf(note: Note): Remark[] {
  return remarksIn(note, parseNote(readNote(note)));
}

/** None if the note is about an exercise. */
function remarksOfTopic(note: Note): Remark[] {
  if (isExerciseOf(note.track, note.topic)) return [];
  const parsed = parseNote(readNote(note));
  return parsed.comments.includes('exercise') ? [] : remarksIn(note, parsed);
}

function isSamePlace(a: Place, b: Place): boolean {
  return a.file === b.file && a.start === b.start;
}

function describeBadPattern({ note, title }: Remark, pattern: string): string {
  const problem = `The note ${nameOf(note)} has a bad pattern under "${title}": ${pattern || '(empty)'}`;
  return `${problem}\nA pattern is a whole expression, statement or declaration. Mend it with: xr note edit ${nameOf(note)}`;
}
