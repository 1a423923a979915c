import type { Lint } from '../../adapter/index.ts';
import { nameOf } from '../notes/library.ts';
import { kindOfLint, needsNoLesson, worthwhileLints } from './lints.ts';
import type { Findings, Hit } from './match/find-hits.ts';
import { contains } from './match/place.ts';
import type { Remark } from './rules/remarks.ts';
import type { Rulebook } from './rules/rulebook.ts';
import type { Syllabus } from './syllabus.ts';

const MOST_POINTS = 3;
const WEIGHT_OF_A_FAULT = 4;
// A longer match is a whole class or function that the remark is only about.
const LINES_OF_A_RETHINK = 16;
const CALLS_CORRECT =
  /(?:\b(?:is|are|looks?|all)|'s) (?:\w+ly )?(?:correct|right|fine)\b|\b(?:this|that|it|both|which|code|loop|solution|version) (?:\w+ )?works?\b(?! (?:out|on|by|through)\b)|\b(?:right|correct) (?:answer|result)s?\b|\btests (?:\w+ )?pass\b|\bpass(?:es)? (?:all )?(?:the|every) tests?\b|\bdoes the job\b/i;

/** Why a remark that applies is not in the draft. */
export type Reason = 'said' | 'untaught' | 'failing' | 'overlap' | 'full';

export interface Circumstances {
  /** Undefined if the tests were not run. */
  passes?: boolean;
  syllabus?: Syllabus;
  /** The keys of the points that were made on earlier iterations. */
  said: Set<string>;
  all: boolean;
}

export interface Points {
  praise: Hit[];
  /** The weightiest first. */
  remarks: Hit[];
  lints: Lint[];
}

export interface Choice extends Points {
  leftOut: { hit: Hit; reason: Reason }[];
}

export function keyOf({ note, title }: Remark): string {
  return `${nameOf(note)}: ${title}`;
}

export function callsCorrect(text: string): boolean {
  return CALLS_CORRECT.test(text.replace(/\s+/g, ' '));
}

/** What a draft says, out of all that could be said. */
export function choosePoints({ hits, lints }: Findings, rulebook: Rulebook, circumstances: Circumstances): Choice {
  const { passes, syllabus, said, all } = circumstances;
  // A failing test is a point too.
  const room = all ? Number.POSITIVE_INFINITY : MOST_POINTS - Number(passes === false);
  const ranked = hits.toSorted(byWeight);
  const choice: Choice = { praise: [], remarks: [], lints: [], leftOut: [] };
  for (const hit of ranked.filter(({ remark }) => !remark.praise)) {
    const spoken = [...choice.remarks, ...choice.leftOut.flatMap((left) => (left.reason === 'said' ? left.hit : []))];
    const isReplaced = ranked.some(
      (other) =>
        other !== hit &&
        other.remark.replaces.includes(hit.remark.id) &&
        !objectionTo(other, { ...circumstances, said: new Set() }),
    );
    const reason =
      objectionTo(hit, circumstances) ??
      (isReplaced || spoken.some((other) => speaksFor(other, hit))
        ? 'overlap'
        : choice.remarks.length >= room
          ? 'full'
          : undefined);
    if (reason) choice.leftOut.push({ hit, reason });
    else choice.remarks.push(hit);
  }
  const isDeserved = (hit: Hit): boolean =>
    !said.has(keyOf(hit.remark)) &&
    (passes ?? !callsCorrect(hit.remark.body)) &&
    !choice.remarks.some((other) => findsFaultWith(other, hit));
  choice.praise = ranked.filter((hit) => hit.remark.praise && isDeserved(hit)).slice(0, 1);
  if (passes !== false || all)
    choice.lints = worthwhileLints(lints, hits, rulebook)
      .filter((lint) => !said.has(kindOfLint(lint)) && (!syllabus || needsNoLesson(lint)))
      .slice(0, room - choice.remarks.length);
  return choice;
}

/** Among equals, the mentor's own come first, and then the rulebook's order holds. */
export function byWeight({ remark: a }: Hit, { remark: b }: Hit): number {
  return b.weight - a.weight || Number(b.note.source === 'own') - Number(a.note.source === 'own');
}

function objectionTo({ remark }: Hit, { passes, syllabus, said, all }: Circumstances): Reason | undefined {
  if (said.has(keyOf(remark))) return 'said';
  // Without the track's syllabus, only a remark that was written for this very exercise is known to fit.
  const isTaught = (concept: string): boolean => syllabus?.taught?.has(concept) ?? remark.scope === 'exercise';
  if (syllabus && !remark.concepts.every(isTaught)) return 'untaught';
  if (!passes && callsCorrect(`${remark.title}. ${remark.body}`)) return 'failing';
  const canWait = remark.weight < WEIGHT_OF_A_FAULT && remark.note.source !== 'own';
  return passes === false && canWait && !all ? 'failing' : undefined;
}

/** A second bundled remark on one line mostly repeats the first, and one on code that is to go is moot. */
function speaksFor(weightier: Hit, { remark, place }: Hit): boolean {
  const other = weightier.place;
  if (remark.note.source === 'own' || !place || other?.file.path !== place.file.path) return false;
  const isRethought =
    weightier.remark.scope === 'exercise' &&
    weightier.remark.weight >= WEIGHT_OF_A_FAULT &&
    remark.weight < WEIGHT_OF_A_FAULT &&
    other.endLine - other.line < LINES_OF_A_RETHINK;
  return other.line === place.line || ((isRethought || weightier.fix !== undefined) && contains(other, place));
}

/** Code is not praised in one paragraph and taken apart in the next. */
function findsFaultWith({ place: faulted }: Hit, { place: praised }: Hit): boolean {
  if (!faulted || faulted.file !== praised?.file) return false;
  return faulted.line === praised.line || contains(faulted, praised);
}
