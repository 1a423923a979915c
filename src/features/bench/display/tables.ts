import { plural } from '../../../base/text/format.ts';
import type { BenchResult, CaseResult, Comparison } from '../common/result.ts';
import { MIN_DIFFERENCE } from '../conclude/statistics.ts';
import { identities, isTooSmall, ranking, slowestCases, type Wording } from './outline.ts';
import * as say from './phrases.ts';

/** Tables as rows of cells, with the heading first. The terminal and Markdown lay them out. */

export type TableRows = string[][];

export interface TableStyle extends Wording {
  /** With spreads and counts of allocations. */
  detailed?: boolean;
}

const MEMORY_TITLES = { allocated: 'memory', peak: 'peak' };

/** One row for each case shown, and one for the mean that the sentence gives. */
export function caseTable(
  result: BenchResult,
  shown: CaseResult[],
  { nameOf, quote, detailed }: TableStyle,
): TableRows {
  const { comparisons, memory, resolutionNs, meanNs } = result;
  const [only] = comparisons.length === 1 ? comparisons : [];
  const columns = (time: string, bytes: string): string[] => (memory ? [time, bytes] : [time]);
  const heading = identities(result).flatMap((one) => columns(nameOf(one), MEMORY_TITLES[memory ?? 'peak']));
  const rows = shown.map((item) => [
    quote(say.caseTitle(item)) + (item.timedOnce ? ', once' : item.afresh ? ', afresh' : ''),
    ...[item, ...item.others].flatMap((side) =>
      columns(say.describeTiming(side, resolutionNs, detailed && !item.timedOnce), say.describeMemory(side, detailed)),
    ),
    ...(only ? item.others.map(({ ratio }) => (ratio === null ? '' : say.describeFactor(ratio))) : []),
  ]);
  const counted = countedCases(result);
  if (meanNs !== null && counted > 1) {
    const means = [1, ...comparisons.map(({ ratio }) => ratio)].map((ratio) =>
      ratio ? say.duration(meanNs / ratio) : '',
    );
    const ratio = only ? [only.ratio === null ? '' : say.describeFactor(only.ratio)] : [];
    rows.push([`geometric mean of ${counted}`, ...means.flatMap((mean) => columns(mean, '')), ...ratio]);
  }
  return [['case', ...heading, ...(only ? ['ratio'] : [])], ...rows];
}

/** One row for each solution, the fastest first. Its memory is that of the slowest case. */
export function rankingTable(result: BenchResult, { nameOf }: TableStyle): TableRows {
  const { memory, solution } = result;
  const [largest] = slowestCases(result.cases, 1);
  const rows = ranking(result).map(({ identity, side, meanNs, comparison }, index) => [
    `${index + 1}. ${nameOf(identity)}`,
    say.duration(meanNs),
    ...(memory && largest ? [say.describeMemory(largest.others[side - 1] ?? largest)] : []),
    comparison ? describeStanding(comparison) : '',
  ]);
  return [['solution', 'time', ...(memory ? [MEMORY_TITLES[memory]] : []), `${nameOf(solution)} is`], ...rows];
}

/** What the table leaves unsaid. `shown` is undefined beneath a ranking. */
export function tableNotes(result: BenchResult, shown: CaseResult[] | undefined): string[] {
  const { cases, comparisons, resolutionNs, processes, memory } = result;
  const tiny = cases.filter((item) => isTooSmall(item) && !shown?.includes(item)).length;
  const hidden = shown ? cases.length - tiny - shown.length : 0;
  const uncounted = cases.filter(
    (item) => !item.counts && !isTooSmall(item) && [item, ...item.others].some(({ tooSmall }) => tooSmall),
  ).length;
  const [only] = comparisons.length === 1 ? comparisons : [];
  const interval = only && say.describeInterval(only);
  const counted = countedCases(result);
  return [
    !shown && counted > 1 && `Geometric mean of ${counted} cases${memory ? ', and memory in the slowest' : ''}.`,
    processes > 0 && counted > 0 && `Time per call, the median of ${processes} processes.`,
    interval && `95% interval: ${interval}${isBarelyApart(only) ? ', and up to 3% can be chance' : ''}.`,
    only && say.describeMixture(cases, 0),
    comparisons[0]?.largeOnly && 'Only the large cases count, since the small ones show fixed costs.',
    uncounted > 0 && `Not counted, as one solution is too quick to measure: ${plural(uncounted, 'case')}.`,
    hidden > 0 && `Not shown: ${plural(hidden, 'quicker case')}.`,
    tiny > 0 && `Too small to measure, at under ${resolutionNs} ns: ${plural(tiny, 'case')}.`,
  ].flatMap((note) => note || []);
}

function isBarelyApart({ low, high }: Comparison): boolean {
  const nearest = Math.max(low ?? 0, 1 / (high ?? Infinity));
  return nearest > 1 && nearest <= MIN_DIFFERENCE;
}

function countedCases({ cases }: BenchResult): number {
  return cases.filter(({ counts }) => counts).length;
}

function describeStanding({ ratio, verdict }: Comparison): string {
  const words = say.describeFactor(ratio ?? 1);
  return verdict === 'inconclusive' ? `${words}, inconclusive` : words;
}
