// When two points would say the same, or the opposite.
import { contains } from '../match/place.ts';
import { RANKS } from '../rules/directives.ts';
import { SCOPES } from '../rules/rulebook.ts';
import { byRank, isOwn, type Point, shareAnIdea } from './point.ts';

export const WEIGHT_OF_A_FAULT = 4;
// A longer match is a whole class or function that the remark is only about.
const MAX_LINES_OF_A_RETHINK = 16;

/** Of the points that teach one idea, the most specific is left, with the best rank among them. */
export function oneForEachIdea(points: Point[]): Point[] {
  const isReplaced = (point: Point): boolean =>
    'remark' in point &&
    points.some((other) => other !== point && 'remark' in other && other.remark.replaces.includes(point.remark.id));
  const kept: Point[] = [];
  for (const point of points.filter((one) => !isReplaced(one)).sort(bySpecificity)) {
    const twin = kept.find((other) => shareAnIdea(other, point));
    if (!twin) kept.push({ ...point });
    else if (RANKS.indexOf(point.rank) < RANKS.indexOf(twin.rank) && twin.rank !== 'layout' && point.kind !== 'finding')
      twin.rank = point.rank;
  }
  return points.flatMap(({ key }) => kept.find((point) => point.key === key) ?? []);
}

function bySpecificity(a: Point, b: Point): number {
  const generality = (point: Point): number =>
    'remark' in point ? SCOPES.indexOf(point.remark.scope) : point.kind === 'counterexample' ? -1 : SCOPES.length;
  return (
    generality(a) - generality(b) ||
    Number(isOwn(b)) - Number(isOwn(a)) ||
    Number(!a.place) - Number(!b.place) ||
    byRank(a, b)
  );
}

export function pullApart(one: Pick<Point, 'ideas' | 'against'>, other: Pick<Point, 'ideas' | 'against'>): boolean {
  return (
    one.against.some((idea) => other.ideas.includes(idea)) || other.against.some((idea) => one.ideas.includes(idea))
  );
}

/** A second bundled remark on one line mostly repeats the first, and one on code that is to go is moot. */
export function speaksFor(better: Point, point: Point): boolean {
  const [outer, inner] = [better.place, point.place];
  if (better.kind !== 'remark' || point.kind !== 'remark' || isOwn(point)) return false;
  if (!outer || inner?.file.path !== outer.file.path) return false;
  const isRethought =
    better.remark.scope === 'exercise' &&
    better.weight >= WEIGHT_OF_A_FAULT &&
    point.weight < WEIGHT_OF_A_FAULT &&
    outer.endLine - outer.line < MAX_LINES_OF_A_RETHINK;
  return (
    better.focus?.line === point.focus?.line || ((isRethought || better.fix !== undefined) && contains(outer, inner))
  );
}

/** Code is not praised in one paragraph and taken apart in the next. */
export function findsFaultWith(point: Point, praise: Point): boolean {
  if (shareAnIdea(point, praise) || pullApart(point, praise)) return true;
  const [faulted, praised] = [point.place, praise.place];
  if (point.kind !== 'remark' || !faulted || faulted.file !== praised?.file) return false;
  return point.focus?.line === praise.focus?.line || contains(faulted, praised);
}
