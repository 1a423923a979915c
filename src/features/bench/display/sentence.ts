import { capitalise } from '../common/names.ts';
import type { Comparison } from '../common/result.ts';
import { classOf } from '../conclude/exponent.ts';
import { CLEAR_FACTOR } from '../conclude/figures.ts';
import { type Figures, growthByCase, identityOf, mainRival, type Naming, ranking } from './outline.ts';
import { describeFactor, duration } from './phrases.ts';

// "No clear difference" above a table that shows this factor would look like a mistake.
const WORTH_MENTIONING = 1.5;

/** Such as "14× slower than the example; grows quadratically, the example linearly". */
export function sentenceFor(figures: Figures, nameOf: Naming = ({ name }) => name): string {
  const rival = mainRival(figures);
  const rivalName = rival ? nameOf(identityOf(rival)) : '';
  const speed = rival ? compareSpeed(figures, rival, rivalName) : ownSpeed(figures);
  const clauses = [speed, rival && compareSlowCases(figures, rival), compareGrowth(figures, rival, rivalName)];
  return capitalise(clauses.filter(Boolean).join('; '));
}

function ownSpeed({ meanNs, cases }: Figures): string {
  if (meanNs === null) return 'too quick to measure';
  return `${cases.every(({ stopped }) => stopped) ? 'over' : 'about'} ${duration(meanNs)} a call`;
}

function compareSpeed(figures: Figures, rival: Comparison, rivalName: string): string {
  if (rival.ratio === null) {
    const who = figures.comparisons.length > 1 ? 'the others' : rivalName;
    return `too ${figures.meanNs === null ? 'quick' : 'slow'} to measure, like ${who}`;
  }
  const places = ranking(figures);
  if (places.length <= 2) return against(rival, rival.ratio, rivalName);
  const place = places.findIndex(({ side }) => side === 0) + 1;
  const standing = place === 1 ? `fastest of ${places.length}` : `${ordinal(place)} of ${places.length}`;
  return `${standing}: ${against(rival, rival.ratio, `the ${place === 1 ? 'next' : 'fastest'}, ${rivalName}`)}`;
}

function against({ verdict, low }: Comparison, ratio: number, rivalName: string): string {
  if (verdict !== 'inconclusive') return `${describeFactor(ratio)} than ${rivalName}`;
  if (Math.max(ratio, 1 / ratio) < WORTH_MENTIONING) return `no clear difference from ${rivalName}`;
  const evidence = low === null ? 'in a single timing' : 'but that is not certain';
  return `${describeFactor(ratio)} than ${rivalName}, ${evidence}`;
}

/** A case that was timed once has no part in the ratio, and may tell another story. */
function compareSlowCases({ cases, comparisons }: Figures, rival: Comparison): string | undefined {
  const overall = rival.ratio ?? 1;
  const surprise = (ratio: number): number => Math.max(ratio / overall, overall / ratio);
  const [ratio] = cases
    .flatMap(({ timedOnce, others }) => (timedOnce && others[comparisons.indexOf(rival)]?.ratio) || [])
    .filter((once) => surprise(once) > CLEAR_FACTOR && Math.max(once, 1 / once) > CLEAR_FACTOR)
    .sort((a, b) => surprise(b) - surprise(a));
  return ratio && rival.low !== null ? `${describeFactor(ratio)} in a large case that was timed once` : undefined;
}

function compareGrowth(figures: Figures, rival: Comparison | undefined, rivalName: string): string | undefined {
  const [curves = []] = growthByCase(figures);
  const [own, theirs] = [figures.solution.label, rival?.against].map((label) => {
    const exponent = curves.find(({ solution }) => solution === label)?.exponent ?? null;
    return exponent === null ? undefined : classOf(exponent).adverb;
  });
  if (!own) return undefined;
  if (own === theirs) return `both grow ${own}`;
  return theirs ? `grows ${own}, ${rivalName} ${theirs}` : `grows ${own}`;
}

function ordinal(place: number): string {
  const endings: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };
  return `${place}${endings[new Intl.PluralRules('en', { type: 'ordinal' }).select(place)] ?? 'th'}`;
}
