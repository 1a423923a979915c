import { type Evidence, isCorrect } from '../evidence/evidence.ts';
import { callsCorrect } from './calls-correct.ts';
import { needsNoLesson } from './lints.ts';
import { findsFaultWith, oneForEachIdea, pullApart, speaksFor, WEIGHT_OF_A_FAULT } from './overlap.ts';
import { byRank, candidatesIn, explainsGrowth, isOwn, type Point, shareAnIdea } from './point.ts';

const MAX_POINTS = 3;

/** Why a point that applies is not in the draft. */
export type Reason = 'said' | 'untaught' | 'failing' | 'overlap' | 'full' | 'trivial';

export interface Choice {
  /** Every remark of the notes, every finding and every measurement. */
  candidates: Point[];
  praise?: Point;
  /** The best ranked first. */
  points: Point[];
  /** It gets one closing line. */
  layout?: Point;
  leftOut: { point: Point; reason: Reason }[];
}

/** What a draft says, out of all that could be said. */
export function choosePoints(evidence: Evidence, { all = false }: { all?: boolean }): Choice {
  const candidates = candidatesIn(evidence);
  const applying = candidates.filter(({ applies, kind }) => applies && kind !== 'praise').sort(byRank);
  // A counterexample is told for as long as there is one.
  const said = candidates.filter(
    ({ key, kind }) => kind !== 'counterexample' && evidence.madeBefore.some((made) => made.key === key),
  );
  const reasons = new Map(
    applying.map((point) => [point.key, said.includes(point) ? 'said' : objectionTo(point, evidence)]),
  );
  const stillOpen = applying.filter((point) => said.includes(point));
  const repeats = (point: Point): boolean =>
    point.kind !== 'counterexample' &&
    (stillOpen.some((open) => shareAnIdea(open, point) || speaksFor(open, point)) ||
      said.some((old) => pullApart(old, point)));
  const distinct = oneForEachIdea(applying.filter(({ key }) => !reasons.get(key) || reasons.get(key) === 'said'))
    .filter((point) => !reasons.get(point.key) && !repeats(point))
    .sort((a, b) => Number(yields(a)) - Number(yields(b)) || byRank(a, b));

  const points: Point[] = [];
  for (const point of distinct) {
    const reason = points.some((made) => covers(made, point))
      ? 'overlap'
      : all
        ? undefined
        : lackOfRoom(point, points, evidence);
    reasons.set(point.key, reason);
    if (!reason) points.push(point);
  }
  const layout = distinct.find(
    ({ key, rank }) => rank === 'layout' && reasons.get(key) === 'trivial' && evidence.passes !== false,
  );
  const leftOut = applying
    .filter(({ key }) => ![...points, layout].some((made) => made?.key === key))
    .map((point) => ({ point, reason: reasons.get(point.key) ?? 'overlap' }));
  const praise = praiseAmong(
    candidates.filter((point) => !said.includes(point)),
    points,
    evidence,
  );
  return { candidates, praise, points, layout, leftOut };
}

function objectionTo(point: Point, evidence: Evidence): Reason | undefined {
  const { syllabus } = evidence;
  if (point.kind === 'finding') return syllabus && !needsNoLesson(point.lint) ? 'untaught' : undefined;
  if (point.kind !== 'remark' || point.explainsError) return undefined;
  const { scope, concepts, title, body } = point.remark;
  // Without the track's syllabus, only a remark that was written for this very exercise is known to fit.
  if (syllabus && !concepts.every((concept) => syllabus.taught?.has(concept) ?? scope === 'exercise'))
    return 'untaught';
  return !isCorrect(evidence) && callsCorrect(`${title}. ${body}`) ? 'failing' : undefined;
}

/** What the student has heard on another exercise comes after what is new to them. */
function yields({ givenOn, rank }: Point): boolean {
  return givenOn !== undefined && rank !== 'bug' && rank !== 'growth';
}

function covers(made: Point, point: Point): boolean {
  if (point.kind === 'growth') return explainsGrowth(made, point);
  return pullApart(made, point) || speaksFor(made, point) || (made.rank === 'layout' && point.rank === 'layout');
}

function lackOfRoom(point: Point, made: Point[], { passes }: Evidence): Reason | undefined {
  const { rank, weight } = point;
  const isUrgent =
    rank === 'bug' || rank === 'growth' || (weight >= WEIGHT_OF_A_FAULT && (rank === 'lesson' || rank === 'idiom'));
  if (passes === false && !isUrgent && !isOwn(point)) return 'failing';
  if (rank === 'trivial' || rank === 'layout') return 'trivial';
  // A failing test is a point too.
  if (made.length >= MAX_POINTS - Number(passes === false)) return 'full';
  return rank === 'style' && !isOwn(point) && made.some((other) => other.rank === 'style') ? 'full' : undefined;
}

/** Praise names a recognised approach. Only in a note that describes none does other praise of the exercise stand in. */
function praiseAmong(candidates: Point[], points: Point[], evidence: Evidence): Point | undefined {
  if (evidence.passes === false) return undefined;
  const knowsApproaches = evidence.rulebook.remarks.some(({ isApproach }) => isApproach);
  return candidates
    .filter((point) => point.kind === 'praise')
    .filter(({ applies, remark }) => applies && (isCorrect(evidence) || !callsCorrect(remark.body)))
    .filter(
      (praise) => praise.remark.isApproach || isOwn(praise) || (praise.remark.scope === 'exercise' && !knowsApproaches),
    )
    .filter((praise) => !points.some((point) => findsFaultWith(point, praise)))
    .sort((a, b) => b.weight - a.weight || Number(isOwn(b)) - Number(isOwn(a)))[0];
}
