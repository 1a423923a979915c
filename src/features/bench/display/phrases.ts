import { LEAST_DIFFERENCE } from '../conclude/statistics.ts';
import type { CaseResult, Comparison, Growth, Ratio, Timing } from '../result.ts';

/** The words and figures that the terminal and Markdown have in common. */

export interface Unit {
  name: string;
  ns: number;
}

const WIDEST_INTERVAL = 10;
const NANOSECONDS: Unit = { name: 'ns', ns: 1 };
const LARGER_UNITS: Unit[] = [
  { name: 's', ns: 1e9 },
  { name: 'ms', ns: 1e6 },
  { name: 'µs', ns: 1e3 },
];

/** One unit for times that are read together: the largest in which the least of them is at least 1. */
export function unitFor(times: number[]): Unit {
  return LARGER_UNITS.find(({ ns }) => Math.min(...times) >= ns) ?? NANOSECONDS;
}

function decimalsFor(value: number): number {
  return Math.min(Math.max(2 - Math.floor(Math.log10(value)), 0), 6);
}

/** At least three significant digits. */
export function figure(value: number, decimals: number = decimalsFor(value)): string {
  return value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

export function duration(ns: number): string {
  const unit = unitFor([ns]);
  return `${figure(ns / unit.ns)} ${unit.name}`;
}

/** Such as "12.3 ± 0.2 µs". */
export function describeTiming({ medianNs, spreadNs, stopped }: Timing, unit: Unit, timedOnce?: boolean): string {
  const value = medianNs / unit.ns;
  if (stopped) return `over ${figure(value)} ${unit.name}`;
  const spread = timedOnce ? '' : ` ± ${figure(spreadNs / unit.ns, decimalsFor(value))}`;
  return `${figure(value)}${spread} ${unit.name}`;
}

export function describeMemory({ allocations, bytes }: Timing): string | undefined {
  if (allocations === undefined) return undefined;
  return `${figure(allocations, 0)} alloc${allocations === 1 ? '' : 's'}, ${figure(bytes ?? 0, 0)} B`;
}

export function caseTitle({ name, size }: CaseResult): string {
  return size === undefined ? name : `${name} (size ${figure(size, 0)})`;
}

/** Such as "2.31× (2.20 to 2.43)". The verdict stands in for an interval that is too wide to tell much. */
export function describeRatio({ ratio, low, high, verdict }: Ratio): string {
  if (ratio === null) return 'no ratio';
  const isTelling = low !== null && high !== null && high / low < WIDEST_INTERVAL;
  return `${figure(ratio)}× (${isTelling ? `${figure(low)} to ${figure(high)}` : verdict})`;
}

/** The evidence for a verdict, with the solutions called `subject` and `other`. */
export function describeComparison(comparison: Comparison, subject: string, other: string): string {
  const { ratio, low, high, verdict } = comparison;
  if (ratio === null) return `no case allows a ratio between ${subject} and ${other}`;
  const takes = `${subject} takes ${figure(ratio)}× as long as ${other}`;
  if (low === null || high === null) return `${takes}, from a single timing`;
  const evidence = `${takes} (95% interval ${figure(low)} to ${figure(high)})`;
  if (verdict === 'faster') return `${evidence}, so it is ${figure(1 / ratio)}× as fast`;
  const isContradicted = verdict === 'inconclusive' && (low > LEAST_DIFFERENCE || high < 1 / LEAST_DIFFERENCE);
  return isContradicted ? `${evidence}, but a case that was timed once goes the other way` : evidence;
}

/** A note for when the cases disagree, which one ratio would hide. */
export function describeMixture(cases: CaseResult[], rival: number): string | undefined {
  const count = (verdict: string): number => cases.filter(({ others }) => others[rival]?.verdict === verdict).length;
  const [faster, slower] = [count('faster'), count('slower')];
  return faster > 0 && slower > 0 ? `The cases disagree: faster in ${faster}, slower in ${slower}.` : undefined;
}

export function describeExponent({ words, exponent }: Growth): string {
  return exponent === null ? words : `${words} (exponent ${Math.max(exponent, 0).toFixed(1)})`;
}

/** The slowest cases, which say most, in their own order. */
export function slowestCases(cases: CaseResult[], count: number): CaseResult[] {
  const slowest = (item: CaseResult): number => Math.max(...[item, ...item.others].map(({ medianNs }) => medianNs));
  const kept = cases.toSorted((a, b) => slowest(b) - slowest(a)).slice(0, count);
  return cases.filter((item) => kept.includes(item));
}
