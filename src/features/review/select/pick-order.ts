import type { Evidence } from '../evidence/evidence.ts';
import type { SourceFile } from '../match/place.ts';
import { RANKS } from '../rules/directives.ts';
import type { Trigger } from '../rules/remarks.ts';
import type { Choice } from './choose.ts';
import { byRank, type Point } from './point.ts';

// What a trigger holds besides the words of code: metavariables, a rule's keys and kinds, and escapes.
const NOT_CODE = /\$+\w*|\b(?:kind|field|stopBy|selector):\s*['"]?\w+|\b\w+:\s|\\\w|\(\?\w+/g;
// Added to the worth of a trigger's words, so that a few common ones do not make it near.
const DOUBT = 0.5;
// No pattern can rule out a remark that has none.
const NEARNESS_WITHOUT_PATTERNS = 0.4;
/** How much nearness counts in a topic that does not match. A bug's patterns are wide, so one that they miss is seldom there. */
const PROMISE = { bug: 0.5, growth: 0.9, lesson: 1, idiom: 1, style: 0.7, trivial: 0.2, layout: 0.2 };

const TIERS = ['applies', 'exercise', 'trifle', 'topic', 'praise'] as const;

interface Picking {
  choice: Choice;
  points: Point[];
  evidence: Evidence;
}

/**
 * Every point, the likeliest to be picked first: the draft's, the others that apply, the rest of the exercise's note,
 * trifles that apply, the topics by their nearness to the code, and praise.
 */
export function pickOrder({ choice, points, evidence }: Picking): Point[] {
  const others = choice.candidates.filter(({ key }) => !points.some((point) => point.key === key));
  const nearness = nearnessTo(evidence.files, others);
  const rest = others.map((point) => {
    const [tier, near] = [tierOf(point, choice), nearness(point)];
    // Among the topics nearness decides, and elsewhere the rank.
    const order =
      tier === 'topic' ? -near * PROMISE[point.rank] : (tier === 'praise' ? 0 : RANKS.indexOf(point.rank)) - near / 2;
    return { point, tier: TIERS.indexOf(tier), order };
  });
  rest.sort((a, b) => a.tier - b.tier || a.order - b.order || byRank(a.point, b.point));
  const isPraise = ({ kind }: Point): number => Number(kind === 'praise');
  return [...points.toSorted((a, b) => isPraise(a) - isPraise(b)), ...rest.map(({ point }) => point)];
}

function tierOf(point: Point, { leftOut }: Choice): (typeof TIERS)[number] {
  if (point.kind === 'praise') return 'praise';
  const isTrifle = point.rank === 'trivial' || point.rank === 'layout';
  if (!point.applies)
    return point.kind === 'remark' && point.remark.scope === 'exercise' && !isTrifle ? 'exercise' : 'topic';
  const reason = leftOut.find((left) => left.point === point)?.reason;
  return isTrifle || reason === 'said' || reason === 'untaught' ? 'trifle' : 'applies';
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
  const share = (words: string[]): number => worth(words.filter((word) => inCode.has(word))) / (worth(words) + DOUBT);
  return (point) => {
    if (point.applies || point.kind !== 'remark') return Number(point.applies);
    const { lints, explains, whenNoApproach } = point.remark;
    const shares = (triggers.get(point) ?? []).map(share);
    const isOnlyPicked = shares.length + lints.length + explains.length === 0 && !whenNoApproach;
    return isOnlyPicked ? NEARNESS_WITHOUT_PATTERNS : Math.max(0, ...shares);
  };
}

function wordsIn(text: string): string[] {
  return text.match(/[A-Za-z_]\w+/g) ?? [];
}
