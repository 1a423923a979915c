import type { CaseResult, GrowthCurve, HotLine, Ratio, Timing } from '../common/result.ts';
import { shownExponent } from '../conclude/exponent.ts';

/** The words and figures that the terminal and Markdown have in common. */

interface Unit {
  name: string;
  size: number;
}

const MAX_SOURCE_LENGTH = 120;
const TIME_UNITS: Unit[] = ['ns', 'µs', 'ms', 's'].map((name, power) => ({ name, size: 1000 ** power }));
const BYTE_UNITS: Unit[] = ['B', 'kB', 'MB', 'GB'].map((name, power) => ({ name, size: 1000 ** power }));

/** The largest unit in which the amount, rounded, is at least 1. */
function unitFor(amount: number, units: Unit[]): Unit {
  return units.findLast(({ size }) => amount >= 0.9995 * size) ?? (units[0] as Unit);
}

function decimalsFor(value: number, digits: number): number {
  return Math.min(Math.max(digits - 1 - Math.floor(Math.log10(Number(value.toPrecision(digits)))), 0), 6);
}

/** At least three significant digits. */
export function figure(value: number, decimals: number = decimalsFor(value, 3)): string {
  return value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** Such as "12.3 µs", or with a spread "12.3 ± 0.2 µs". */
export function duration(ns: number, spreadNs?: number): string {
  const { name, size } = unitFor(ns, TIME_UNITS);
  const spread = spreadNs === undefined ? '' : ` ± ${figure(spreadNs / size, decimalsFor(ns / size, 3))}`;
  return `${figure(ns / size)}${spread} ${name}`;
}

export function describeTiming(timing: Timing, resolutionNs: number, withSpread = false): string {
  const { medianNs, spreadNs, stopped, tooSmall } = timing;
  if (tooSmall) return `under ${resolutionNs} ns`;
  return stopped ? `over ${duration(medianNs)}` : duration(medianNs, withSpread ? spreadNs : undefined);
}

export function describeMemory({ allocations, bytes }: Timing, withCount = false): string {
  if (bytes === undefined) return '';
  const { name, size } = unitFor(bytes, BYTE_UNITS);
  const amount = `${figure(bytes / size, size === 1 ? 0 : undefined)} ${name}`;
  if (!withCount || !allocations) return amount;
  return `${amount} in ${figure(allocations, 0)} alloc${allocations === 1 ? '' : 's'}`;
}

export function describeSize({ size = 0, unit }: Pick<CaseResult, 'size' | 'unit'>): string {
  return unit ? `${figure(size, 0)} ${unit}` : `size ${figure(size, 0)}`;
}

export function caseTitle(item: CaseResult): string {
  return item.size === undefined ? item.name : `${item.name} (${describeSize(item)})`;
}

/** A factor of 1 or more, with the digits that its noise leaves: 1.08, 2.3, 14. */
export function factor(value: number): string {
  return `${figure(value, value < 1.195 ? 2 : decimalsFor(value, 2))}×`;
}

/** A ratio of times as "17× faster" or "2.3× slower". */
export function describeFactor(ratio: number): string {
  const size = factor(Math.max(ratio, 1 / ratio));
  return size === factor(1) ? 'the same' : `${size} ${ratio > 1 ? 'slower' : 'faster'}`;
}

/** Such as "12× to 16× slower". */
export function describeInterval({ low, high }: Ratio): string | undefined {
  if (low === null || high === null) return undefined;
  if (low > 1) return `${factor(low)} to ${factor(high)} slower`;
  if (high < 1) return `${factor(1 / high)} to ${factor(1 / low)} faster`;
  return `${factor(1 / low)} faster to ${factor(high)} slower`;
}

/** A note for when the cases disagree, which one ratio would hide. */
export function describeMixture(cases: CaseResult[], rival: number): string | undefined {
  const count = (verdict: string): number => cases.filter(({ others }) => others[rival]?.verdict === verdict).length;
  const [faster, slower] = [count('faster'), count('slower')];
  return faster > 0 && slower > 0 ? `The cases disagree: faster in ${faster}, slower in ${slower}.` : undefined;
}

export function describeExponent({ words, exponent }: GrowthCurve): string {
  return exponent === null ? words : `${words} (exponent ${shownExponent(exponent)})`;
}

export function percentage(share: number): string {
  return `${Math.round(100 * share)}%`;
}

export function shortSource({ source }: HotLine): string {
  return source.length > MAX_SOURCE_LENGTH ? `${source.slice(0, MAX_SOURCE_LENGTH)}…` : source;
}
