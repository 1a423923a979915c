import type { Observation } from '../build/protocol.ts';
import type { Series } from '../measure/rounds.ts';
import type { ProbedCase } from '../measure/schedule.ts';
import type { CaseResult, Comparison, Identity, Timing } from '../result.ts';
import { estimateRatio, mean, median, medianDeviation } from './statistics.ts';

const NOISY_SPREAD = 0.1;
// A single timing is believed only when it differs by this factor.
const CLEAR_FACTOR = 2;

/** Turns observations into figures. Side 0 is the solution in question, and `rivals` are the other sides in order. */
export function summariseCase(series: Series, rivals: Identity[], claims: number, resolutionNs: number): CaseResult {
  const timing = (side: number): Timing => timingOf(series.observed[side] ?? [], resolutionNs);
  const others = rivals.map(({ label }, index) => {
    const logs = isMeasurable(series, index + 1, resolutionNs) ? logRatios(series, index + 1) : [];
    return { against: label, ...timing(index + 1), ...estimateRatio(logs, claims) };
  });
  return { name: series.name, size: series.size, ...timing(0), others };
}

export function summariseSlowCase({ name, size, probes }: ProbedCase, rivals: Identity[]): CaseResult {
  const timing = (side: number): Timing => ({
    ...timingOf([probes[side] ?? { ns: 0 }], 0),
    stopped: probes[side]?.stopped,
  });
  const own = timing(0);
  const others = rivals.map(({ label }, index) => {
    const other = timing(index + 1);
    const logs = own.stopped && other.stopped ? [] : [Math.log(own.medianNs / other.medianNs)];
    return { against: label, ...other, ...estimateRatio(logs) };
  });
  return { name, size, ...own, timedOnce: true, others };
}

/** Each round gives one observation: the geometric mean of its cases' ratios, so that no case outweighs another. */
export function compare(all: Series[], slow: CaseResult[], rivals: Identity[], resolutionNs: number): Comparison[] {
  return rivals.map(({ label, ...identity }, index) => {
    const measurable = all.filter((series) => isMeasurable(series, index + 1, resolutionNs));
    const byCase = measurable.map((series) => logRatios(series, index + 1));
    const byRound = (byCase[0] ?? []).map((_, round) => mean(byCase.map((logs) => logs[round] ?? 0)));
    const once = slow.flatMap(({ others }) => others[index]?.ratio ?? []);
    const fallback = once.length > 0 ? [mean(once.map(Math.log))] : [];
    const estimate = estimateRatio(byRound.length > 0 ? byRound : fallback, rivals.length);
    // Winning the quick cases is no win if a slow one, which the interval cannot cover, goes the other way.
    const contradicted = once.some((ratio) => (estimate.verdict === 'faster' ? ratio : 1 / ratio) > CLEAR_FACTOR);
    const verdict = contradicted ? 'inconclusive' : estimate.verdict;
    return { against: label, ...identity, ...estimate, verdict, cases: measurable.length || once.length };
  });
}

/** Whether the same code's time typically differs much from one process to the next. */
export function isNoisy(cases: CaseResult[]): boolean {
  const timings = cases.filter(({ timedOnce }) => !timedOnce).flatMap((item) => [item, ...item.others]);
  const spreads = timings.filter(({ tooSmall }) => !tooSmall).map(({ spreadNs, medianNs }) => spreadNs / medianNs);
  return spreads.length > 0 && median(spreads) > NOISY_SPREAD;
}

function timingOf(observations: Observation[], resolutionNs: number): Timing {
  const times = observations.map(({ ns }) => ns);
  const count = (key: 'allocations' | 'bytes'): number | undefined => {
    const values = observations.flatMap((observation) => observation[key] ?? []);
    return values.length > 0 ? Math.round(median(values)) : undefined;
  };
  return {
    medianNs: median(times),
    spreadNs: medianDeviation(times),
    tooSmall: median(times) < resolutionNs,
    allocations: count('allocations'),
    bytes: count('bytes'),
  };
}

function isMeasurable({ observed }: Series, side: number, resolutionNs: number): boolean {
  return [0, side].some((index) => !timingOf(observed[index] ?? [], resolutionNs).tooSmall);
}

function logRatios({ observed }: Series, side: number): number[] {
  return (observed[0] ?? []).map(({ ns }, round) => Math.log(ns / (observed[side]?.[round]?.ns ?? ns)));
}
