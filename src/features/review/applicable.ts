import type { Lint } from '../../adapter/index.ts';
import { nameOf } from '../notes/library.ts';
import { type Code, parseCode } from './match/code.ts';
import type { Language } from './match/languages.ts';
import { locate, type Match, mistakesIn } from './match/locate.ts';
import { contains, type Place, placeOfLine, type SourceFile } from './match/place.ts';
import type { BadCondition } from './match/rule.ts';
import { unwrittenFunctions } from './match/unwritten.ts';
import { isNamedBy, isRecognisable, type Remark } from './remarks.ts';
import type { Shelf, ShelvedRemark } from './shelf.ts';
import { isAboutItsLine, isSupplied, type Supplied } from './supplied.ts';

/** A remark, and the place that gave rise to it, unless the mentor chose it. */
export interface Hit extends Partial<Match> {
  remark: ShelvedRemark;
}

export interface Subject {
  files: SourceFile[];
  /** Without one, only a linter's findings make remarks. */
  language?: Language;
  lints: Lint[];
  /** An empty function is then meant to be empty. */
  isFinished: boolean;
  supplied?: Supplied;
}

export interface Findings {
  hits: Hit[];
  /** The findings in code that has been written. */
  lints: Lint[];
}

/** Every remark that applies, in the order of the shelf. */
export function findHits({ remarks }: Shelf, subject: Subject, warn: (message: string) => void): Findings {
  const { files, language, supplied } = subject;
  const code = language && parseCode(files, language);
  const plain = language?.borrows && parseCode(files, language, language.borrows.without);
  const unwritten = code && !subject.isFinished ? unwrittenFunctions(code) : [];
  const isOpen = (place: Place): boolean => !unwritten.some((stub) => contains(stub, place));
  const linted = subject.lints.flatMap((lint) => {
    const file = files.find(({ path }) => path === lint.file);
    const place = file && placeOfLine(file, lint.line);
    if (!place || (isAboutItsLine(lint) && isSupplied(place, supplied))) return [];
    return isOpen(place) ? [{ lint, place }] : [];
  });

  const hits = remarks.filter(isRecognisable).flatMap((remark) => {
    const places = linted.filter(({ lint }) => isNamedBy(remark.lints, lint)).map(({ place }) => place);
    const seen = remark.scope === 'lent' ? plain : code;
    if (!seen) return places[0] ? [{ remark, place: places[0] }] : [];
    // An exercise's own remark was written with its stub in view, and may ask for a supplied line to change.
    const knowsStub = remark.scope === 'exercise' && !remark.praise;
    const isFair = (place: Place): boolean =>
      isOpen(place) && (knowsStub || places.includes(place) || !isSupplied(place, supplied));
    const match = isSound(remark, seen, warn) && locate(remark, seen, { linted: places, isOpen: isFair });
    return match ? [{ remark, ...match }] : [];
  });
  return { hits, lints: linted.map(({ lint }) => lint) };
}

/** A bad trigger is only lost, but without one of its other conditions a remark could be false. */
function isSound(remark: Remark, code: Code, warn: (message: string) => void): boolean {
  // The project's tests check the bundled notes.
  const mistakes = remark.note.source === 'own' ? mistakesIn(remark, code) : [];
  for (const mistake of mistakes) warn(describeMistake(remark, mistake));
  return mistakes.every(({ source }) => remark.triggers.some((trigger) => trigger.source === source));
}

function describeMistake({ note, title }: Remark, { source, message }: BadCondition): string {
  const problem = `The note ${nameOf(note)} has a bad pattern under "${title}": ${source.trim() || '(empty)'}`;
  return `${problem}\n${message} Mend it with: xr note edit ${nameOf(note)}`;
}
