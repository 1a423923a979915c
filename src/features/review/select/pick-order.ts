import type { Evidence } from '../evidence/evidence.ts';
import type { SourceFile } from '../match/place.ts';
import type { Trigger } from '../rules/remarks.ts';
import type { Choice } from './choose.ts';
import { byRank, type Point } from './point.ts';

// Of a trigger's words, the share that code holds if it is near.
const MIN_NEARNESS = 0.6;
// What a trigger holds besides the words of code: metavariables, a rule's keys and kinds, and escapes.
const NOT_CODE = /\$+\w*|\b(?:kind|field|stopBy|selector):\s*['"]?\w+|\b\w+:\s|\\\w|\(\?\w+/g;

/**
 * Every point, the likeliest to be picked first: the draft's, the others that apply, the rest of the exercise's note,
 * trifles that apply, and the topics that are near to the code before those that are not. Praise comes last.
 */
export function pickOrder({
  choice,
  points,
  evidence,
}: {
  choice: Choice;
  points: Point[];
  evidence: Evidence;
}): Point[] {
  const others = choice.candidates.filter(({ key }) => !points.some((point) => point.key === key));
  const nearness = nearnessTo(evidence.files, others);
  const reasonFor = (point: Point): string | undefined => choice.leftOut.find((left) => left.point === point)?.reason;
  const tierOf = (point: Point): number => {
    const isTrifle = point.rank === 'trivial' || point.rank === 'layout';
    if (point.kind === 'praise') return point.applies ? 5 : 7;
    if (point.applies) return isTrifle || reasonFor(point) === 'said' || reasonFor(point) === 'untaught' ? 3 : 1;
    if (isTrifle) return 6;
    if (point.kind === 'remark' && point.remark.scope === 'exercise') return 2;
    return nearness(point) >= MIN_NEARNESS ? 4 : 6;
  };
  const rest = others
    .map((point) => ({ point, tier: tierOf(point), near: nearness(point) }))
    .sort(
      (a, b) =>
        a.tier - b.tier ||
        byRank({ ...a.point, weight: a.near }, { ...b.point, weight: b.near }) ||
        byRank(a.point, b.point),
    );
  const isPraise = ({ kind }: Point): number => Number(kind === 'praise');
  return [...points.toSorted((a, b) => isPraise(a) - isPraise(b)), ...rest.map(({ point }) => point)];
}

/** From 0 to 1: how much of a trigger's words the code holds. A word that many remarks name counts for little. */
function nearnessTo(files: SourceFile[], points: Point[]): (point: Point) => number {
  const inCode = new Set(files.flatMap(({ text }) => wordsIn(text)));
  const wordsOf = ({ source }: Trigger): string[] => [...new Set(wordsIn(source.replace(NOT_CODE, ' ')))];
  const triggers = new Map(points.map((point) => [point, 'remark' in point ? point.remark.triggers.map(wordsOf) : []]));
  const uses = new Map<string, number>();
  for (const words of triggers.values())
    for (const word of new Set(words.flat())) uses.set(word, (uses.get(word) ?? 0) + 1);
  const worth = (words: string[]): number => words.reduce((sum, word) => sum + 1 / (uses.get(word) ?? 1), 0);
  const share = (words: string[]): number => worth(words.filter((word) => inCode.has(word))) / (worth(words) + 0.1);
  return (point) => (point.applies ? 1 : Math.max(0, ...(triggers.get(point) ?? []).map(share)));
}

function wordsIn(text: string): string[] {
  return text.match(/[A-Za-z_]\w+/g) ?? [];
}
