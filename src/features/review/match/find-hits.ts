import type { Lint } from '../../../adapter/index.ts';
import { isNamedBy, isRecognisable } from '../rules/remarks.ts';
import type { ScopedRemark } from '../rules/rulebook.ts';
import { type Code, isWhollyRead, parseCode } from './code.ts';
import type { Language } from './languages/profile.ts';
import { locate, type Match, mistakesIn, suitsSolution } from './locate.ts';
import { contains, type Place, placeOfLine, type SourceFile } from './place.ts';
import { isAboutItsLine, isFromStub, type StubLines } from './stub.ts';
import { type EmptyFunctions, emptyFunctionsIn, unwrittenFunctions } from './unwritten.ts';

/** A remark for this solution. It has no place if it is about what the code lacks, or if the mentor chose it. */
export interface Hit extends Partial<Match> {
  remark: ScopedRemark;
  /** It says why the solution fails. */
  explainsError?: boolean;
}

export interface Subject {
  files: SourceFile[];
  /** Without one, only a linter's findings make remarks. */
  language?: Language;
  lints: Lint[];
  /** Undefined if the tests were not run. */
  passes?: boolean;
  stub?: StubLines;
}

export interface Findings {
  hits: Hit[];
  /** The findings in code that has been written. */
  lints: Lint[];
  /** Only where the tests do not pass. */
  emptyFunctions?: EmptyFunctions;
}

/** Every remark that applies, in the order given. */
export function findHits(remarks: ScopedRemark[], subject: Subject): Findings {
  const { files, language, stub, passes } = subject;
  const code = language && parseCode(files, language);
  const untyped = language?.additions ? parseCode(files, language, language.additions) : code;
  const codeFor = ({ isInherited }: ScopedRemark): Code | undefined => (isInherited ? untyped : code);
  // If the tests pass, an empty function is meant to be empty.
  const unwritten = code && !passes ? unwrittenFunctions(code) : [];
  const isWritten = (place: Place): boolean => !unwritten.some((outer) => contains(outer, place));
  const linted = subject.lints.flatMap((lint) => {
    const file = files.find(({ path }) => path === lint.file);
    const place = file && placeOfLine(file, lint.line);
    if (!place || (isAboutItsLine(lint) && isFromStub(place, stub))) return [];
    return isWritten(place) ? [{ lint, place }] : [];
  });

  const matchOf = (remark: ScopedRemark): Match | undefined => {
    const places = linted.filter(({ lint }) => isNamedBy(remark.lints, lint)).map(({ place }) => place);
    const seen = codeFor(remark);
    if (!seen) return places[0] && { place: places[0] };
    // An exercise's own remark was written with its stub in view, and may ask for a supplied line to change.
    const knowsStub = remark.scope === 'exercise' && !remark.praise;
    const isOpen = (place: Place): boolean =>
      isWritten(place) && (knowsStub || places.includes(place) || !isFromStub(place, stub));
    return locate(remark, seen, { linted: places, isOpen });
  };
  const sound = remarks.filter((remark) => isRecognisable(remark) && isSound(remark, language));
  const matches = new Map(sound.map((remark) => [remark, matchOf(remark)]));

  const approachesAmong = (ids: string[]): ScopedRemark[] =>
    remarks.filter(({ isApproach, id }) => isApproach && (ids.length === 0 || ids.includes(id)));
  const isRecognised = (approach: ScopedRemark): boolean => matches.get(approach) !== undefined;
  // That an approach is absent can be said only of a finished solution, all of which xr could read.
  const canTellAbsence = passes !== false && unwritten.length === 0 && code && isWhollyRead(code, files);
  const lacksApproach = (remark: ScopedRemark): boolean => {
    const [seen, wanted] = [codeFor(remark), remark.whenNoApproach && approachesAmong(remark.whenNoApproach)];
    if (!canTellAbsence || !seen || !wanted?.length) return false;
    return wanted.every((approach) => matches.has(approach) && !isRecognised(approach)) && suitsSolution(remark, seen);
  };
  const hits = sound.flatMap((remark): Hit[] => {
    if (remark.unlessApproach && approachesAmong(remark.unlessApproach).some(isRecognised)) return [];
    const match = matches.get(remark);
    return match || lacksApproach(remark) ? [{ remark, ...match }] : [];
  });
  return {
    hits,
    lints: linted.map(({ lint }) => lint),
    emptyFunctions: code && passes === false ? emptyFunctionsIn(code, files) : undefined,
  };
}

/** A bad trigger is only lost, but without one of its other conditions a remark could be false. */
function isSound(remark: ScopedRemark, language: Language | undefined): boolean {
  // The project's tests check the bundled notes.
  return remark.note.source !== 'own' || !mistakesIn(remark, language).some(({ losesCondition }) => losesCondition);
}
