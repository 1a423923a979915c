import type { Lint } from '../../../adapter/index.ts';
import type { Evidence, Measurement } from '../evidence/evidence.ts';
import type { Hit } from '../match/find-hits.ts';
import { type Place, placeOfLine } from '../match/place.ts';
import { RANKS, type Rank } from '../rules/directives.ts';
import { keyOf } from '../rules/remarks.ts';
import { kindOfLint, worthwhileLints } from './lints.ts';

export const MEASUREMENT_TITLES = { counterexample: 'An input that goes wrong', growth: 'How the time grows' };

interface Common {
  /** By this it is known in an outline and in the history. */
  key: string;
  title: string;
  rank: Rank;
  /** Orders the points of one rank. */
  weight: number;
  ideas: string[];
  against: string[];
  /** There is evidence for it in this solution. Otherwise it is only there to be picked. */
  applies: boolean;
  /** The code that it is about, and the lines of that to show. */
  place?: Place;
  focus?: Place;
  /** Another exercise on which this student was given it. */
  givenOn?: string;
}

export type RemarkPoint = Common & Hit & { kind: 'remark' };
export type PraisePoint = Common & Hit & { kind: 'praise' };
export type FindingPoint = Common & { kind: 'finding'; lint: Lint };
export type MeasuredPoint = Common & Measurement;
export type Point = RemarkPoint | PraisePoint | FindingPoint | MeasuredPoint;

/** Everything that could be said, whether or not it applies. */
export function candidatesIn(evidence: Evidence): Point[] {
  const { rulebook, hits, lints, measurements, files, givenElsewhere } = evidence;
  const measured = measurements.map((measurement): Point => {
    const { kind, place, ideas = [] } = measurement;
    const standing =
      kind === 'growth' ? ({ rank: 'growth', weight: 0 } as const) : ({ rank: 'bug', weight: 6 } as const);
    return {
      ...measurement,
      ...standing,
      key: kind,
      title: MEASUREMENT_TITLES[kind],
      ideas,
      against: [],
      applies: true,
      focus: place,
    };
  });
  const remarks = rulebook.remarks.map((remark): Point => {
    const hit = hits.find((one) => one.remark === remark);
    const { title, ideas, against } = remark;
    const { rank, weight } = hit?.explainsError ? ({ rank: 'bug', weight: 7 } as const) : remark;
    const found = { ...hit, remark, applies: hit !== undefined, focus: hit?.focus ?? hit?.place };
    return {
      ...found,
      kind: remark.praise ? 'praise' : 'remark',
      key: keyOf(remark),
      title,
      rank,
      weight,
      ideas,
      against,
    };
  });
  const findings = worthwhileLints(lints, hits, rulebook).map((lint): Point => {
    const [key, file] = [kindOfLint(lint), files.find(({ path }) => path === lint.file)];
    const place = file && placeOfLine(file, lint.line);
    const standing = { rank: 'style' as const, weight: 0, ideas: [key, key.replace(/^.*::/, '')], against: [] };
    return {
      ...standing,
      kind: 'finding',
      lint,
      key,
      title: `${lint.tool}: ${key}`,
      applies: true,
      place,
      focus: place,
    };
  });
  const all = [...measured, ...remarks, ...findings].map((point) => ({
    ...point,
    givenOn: givenElsewhere.get(point.key),
  }));
  // A mentor's note may have the same heading twice.
  const seen = new Set<string>();
  return all.map((point, index) =>
    seen.has(point.key) || !seen.add(point.key) ? { ...point, key: `${point.key}~${index}` } : point,
  );
}

export function isOwn(point: Point): boolean {
  return 'remark' in point && point.remark.note.source === 'own';
}

/** Among equals, the mentor's own come first, and then the order of the notes holds. */
export function byRank(a: Point, b: Point): number {
  return RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank) || b.weight - a.weight || Number(isOwn(b)) - Number(isOwn(a));
}

export function shareAnIdea(one: Pick<Point, 'ideas'>, other: Pick<Point, 'ideas'>): boolean {
  return one.ideas.some((idea) => other.ideas.includes(idea));
}

/** A measured growth is then told as part of the remark. */
export function explainsGrowth(point: Point, growth: Point): boolean {
  return point.kind === 'remark' && point.applies && (point.remark.rank === 'growth' || shareAnIdea(point, growth));
}
