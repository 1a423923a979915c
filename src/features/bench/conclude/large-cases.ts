import type { CaseResult, Ratio } from '../common/result.ts';
import { foldOf, geometricMean } from './statistics.ts';

/** A mean gives every case one vote. These rules keep many tiny inputs from outvoting the few that take real time. */

/** A single timing is believed only when it differs by this factor. */
export const CLEAR_FACTOR = 2;
/** Large cases that differ by this factor decide the verdict alone. */
export const DECISIVE_FACTOR = 3;
const MIN_LARGE_NS = 1e6;
const MIN_TIMES_THE_QUICKEST = 100;

export function slowestNs(item: CaseResult): number {
  return Math.max(...[item, ...item.others].map(({ medianNs }) => medianNs));
}

export function largeCases(cases: CaseResult[]): CaseResult[] {
  const limit = Math.max(MIN_LARGE_NS, MIN_TIMES_THE_QUICKEST * Math.min(...cases.map(slowestNs)));
  return cases.filter((item) => item.timedOnce || slowestNs(item) >= limit);
}

/** For cases of which some were timed only once, so that there is no interval. */
export function roughRatio(cases: CaseResult[], rival: number): Ratio {
  const ratios = cases.flatMap(({ others }) => others[rival]?.ratio ?? []);
  const ratio = ratios.length > 0 ? geometricMean(ratios) : null;
  const isDecisive = ratio !== null && foldOf(ratio) >= DECISIVE_FACTOR;
  return { ratio, low: null, high: null, verdict: !isDecisive ? 'inconclusive' : ratio > 1 ? 'slower' : 'faster' };
}

export function contradicts({ others }: CaseResult, rival: number, { verdict }: Ratio): boolean {
  const ratio = others[rival]?.ratio ?? 1;
  return (verdict === 'faster' ? ratio : 1 / ratio) > CLEAR_FACTOR;
}
