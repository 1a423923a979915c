import type { CaseResult, Comparison, GrowthCurve, Ratio } from '../common/result.ts';
import { findCrossing } from '../conclude/crossing.ts';
import { CLEAR_FACTOR } from '../conclude/large-cases.ts';
import { foldOf } from '../conclude/statistics.ts';
import { type Figures, identityOf, ranking, type Wording } from './outline.ts';
import { describeFactor, describeSize, describeTiming, duration, factor } from './phrases.ts';

// "No clear difference" above a table that shows this factor would look like a mistake.
const WORTH_MENTIONING = 1.5;
// An interval that reaches this far leaves "no clear difference" saying little.
const WORTH_DOUBTING = 1.2;
// A case is named when its ratio is this far from the sentence's.
const OUTLIER_FACTOR = 3;

/** The sentence's part on time. With `curves`, it speaks of their case, at the size where that was compared. */
export function describeSpeed(
  figures: Figures,
  curves: GrowthCurve[],
  rival: Comparison | undefined,
  wording: Wording,
): string {
  const sized = figures.cases.find(({ name }) => name === curves[0]?.name);
  if (!rival) return ownSpeed(figures, sized);
  const index = figures.comparisons.indexOf(rival);
  const lead = sized?.others[index]?.ratio ? sized : undefined;
  const basis = lead ? [lead] : figures.cases.filter(({ counts }) => counts);
  // Where the case is all that counts, the comparison has the same ratio with a narrower interval.
  const isWhole = !lead || (lead.counts && rival.cases === 1);
  const estimate: Ratio = isWhole ? rival : (lead.others[index] ?? rival);
  const rivalName = wording.nameOf(identityOf(rival));
  if (estimate.ratio === null) {
    const who = figures.comparisons.length > 1 ? 'the others' : rivalName;
    return `too ${figures.meanNs === null ? 'quick' : 'slow'} to measure, like ${who}`;
  }

  const ranks = ranking(figures);
  const place = ranks.findIndex(({ side }) => side === 0) + 1;
  // The ranking is by all the cases, and the lead case may not agree with it.
  const isRanked = ranks.length > 2 && (place === 1) === estimate.ratio <= 1;
  const whom = isRanked ? `the ${place === 1 ? 'next' : 'fastest'}, ${rivalName},` : rivalName;
  const where = lead ? ` at ${describeSize(lead)}` : rival.largeOnly ? ' on the large inputs' : '';
  const isBound = basis.some((item) => isOnlyABound(item, index));
  return [
    isRanked && `${place === 1 ? 'fastest' : ordinal(place)} of ${ranks.length}: `,
    against(estimate, estimate.ratio, `${whom}${where}`.replace(/,$/, ''), isBound),
    lead && estimate.verdict !== 'inconclusive' && describeCrossing(figures, curves, rival, lead, estimate.ratio),
    !rival.largeOnly && describeOutlier(figures, index, estimate.ratio, lead, wording),
  ]
    .filter(Boolean)
    .join('');
}

function ownSpeed({ meanNs, cases, resolutionNs }: Figures, sized: CaseResult | undefined): string {
  if (sized) return `${describeTiming(sized, resolutionNs)} a call at ${describeSize(sized)}`;
  if (meanNs === null) return 'too quick to measure';
  return `${cases.every(({ stopped }) => stopped) ? 'over' : 'about'} ${duration(meanNs)} a call`;
}

function against({ verdict, low, high }: Ratio, ratio: number, whom: string, isBound: boolean): string {
  const isSure = verdict !== 'inconclusive';
  if (!isSure && foldOf(ratio) < WORTH_MENTIONING) {
    const unseen = Math.max(high ?? 1, 1 / (low ?? 1));
    const doubt = unseen >= WORTH_DOUBTING ? `, though up to ${factor(unseen)} could hide in the noise` : '';
    return `no clear difference from ${whom}${doubt}`;
  }
  const claim = `${isBound ? 'at least ' : ''}${describeFactor(ratio)} than ${whom}`;
  if (low === null) return `${claim}, in a single timing`;
  return isSure ? claim : `${claim}, but that is not certain`;
}

/** One of the two times is not known: it is under the measuring floor, or the call was stopped. */
function isOnlyABound(item: CaseResult, rival: number): boolean {
  return [item, item.others[rival]].some((timing) => timing?.tooSmall || timing?.stopped);
}

function describeCrossing(
  { solution, resolutionNs }: Figures,
  curves: GrowthCurve[],
  rival: Comparison,
  lead: CaseResult,
  ratio: number,
): string | undefined {
  const pointsOf = (label: string): GrowthCurve['points'] =>
    curves.find((curve) => curve.solution === label)?.points ?? [];
  const compared = { size: lead.size ?? 0, ratio };
  // A curve of first calls and a curve of warm ones do not compare.
  const crossing =
    !lead.afresh && findCrossing(pointsOf(solution.label), pointsOf(rival.against), compared, resolutionNs);
  if (!crossing) return undefined;
  const size = describeSize({ ...lead, size: crossing.size });
  return `, and the other way round ${crossing.reversed} about ${size}, where they cross`;
}

/** The case that the ratio hides most. */
function describeOutlier(
  { cases, meanNs }: Figures,
  rival: number,
  overall: number,
  lead: CaseResult | undefined,
  { quote }: Wording,
): string | undefined {
  const rows = cases.flatMap((item) => {
    const other = item.others[rival];
    if (!other?.ratio || item === lead || foldOf(other.ratio) <= CLEAR_FACTOR) return [];
    if (other.verdict === 'inconclusive' && !item.timedOnce) return [];
    // Beside a case with a size, the small ones show only fixed costs. So does one at the floor, unless it takes long.
    const isSmall = lead ? item.size === undefined : item.tooSmall || other.tooSmall;
    const isLong =
      Math.max(item.medianNs, other.medianNs) >= (lead?.medianNs ?? Math.max(meanNs ?? 0, (meanNs ?? 0) / overall));
    const isOpposite = other.ratio > 1 !== overall > 1;
    const isTelling = isOpposite || foldOf(other.ratio) > foldOf(overall);
    if (!isTelling || ((isSmall || isOpposite) && !isLong)) return [];
    return [{ item, ratio: other.ratio, surprise: foldOf(other.ratio / overall), isOpposite }];
  });
  const [row] = rows.filter(({ surprise }) => surprise > OUTLIER_FACTOR).sort((a, b) => b.surprise - a.surprise);
  if (!row) return undefined;
  const bound = isOnlyABound(row.item, rival) ? 'at least ' : '';
  const link = row.isOpposite || foldOf(overall) < WORTH_MENTIONING ? 'but' : 'and';
  return `, ${link} ${bound}${describeFactor(row.ratio)} in ${quote(row.item.name)}`;
}

function ordinal(place: number): string {
  const endings: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };
  return `${place}${endings[new Intl.PluralRules('en', { type: 'ordinal' }).select(place)] ?? 'th'}`;
}
