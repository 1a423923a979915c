import type { Observation, ProbedCase, Series } from '../common/observations.ts';
import type { BenchResult, CaseResult, Comparison, Identity, Timing } from '../common/result.ts';
import { contradicts, DECISIVE_FACTOR, largeCases, roughRatio } from './large-cases.ts';
import { estimateRatio, foldOf, geometricMean, mean, median, medianDeviation, withRatio } from './statistics.ts';
import { isPrecise, isSettled } from './stopping.ts';

const NOISY_SPREAD = 0.1;

/** Side 0 of every series is the solution in question, and `rivals` are the other sides in order. */
export interface Sides {
  rivals: Identity[];
  resolutionNs: number;
}

/** Turns observations into figures. Every ratio is a quotient of the medians, so that a reader can check it. */
export function computeFigures(
  all: Series[],
  tooSlow: ProbedCase[],
  sides: Sides,
): Pick<BenchResult, 'cases' | 'comparisons' | 'meanNs'> {
  const { rivals, resolutionNs } = sides;
  const cases = [
    ...all.map((series) => summariseCase(series, all.length * rivals.length, sides)),
    ...tooSlow.map((item) => summariseSlowCase(item, sides)),
  ];
  const large = largeCases(cases);

  function compareOver(some: CaseResult[]): Comparison[] {
    const series = some.flatMap((item) => all[cases.indexOf(item)] ?? []);
    return rivals.map(({ label, ...identity }, index) => {
      const isRepeated = series.length > 0 && series.length === some.length;
      const estimate = isRepeated ? ratioOver(series, index + 1, rivals.length, resolutionNs) : roughRatio(some, index);
      // Winning the quick cases is no win if a large one goes the other way.
      const verdict = large.some((item) => contradicts(item, index, estimate)) ? 'inconclusive' : estimate.verdict;
      return { against: label, ...identity, ...estimate, verdict, cases: some.length };
    });
  }

  const repeated = measurable(all, resolutionNs).flatMap((series) => cases[all.indexOf(series)] ?? []);
  const usual = repeated.length > 0 ? repeated : large;
  const overall = compareOver(usual);
  const ofLarge = compareOver(large);
  const largeOnly = ofLarge.some(
    ({ ratio, verdict }, index) =>
      verdict !== 'inconclusive' && verdict !== overall[index]?.verdict && foldOf(ratio ?? 1) >= DECISIVE_FACTOR,
  );
  const counted = largeOnly ? large : usual;
  for (const item of counted) item.counts = true;
  const times = counted.map(({ medianNs }) => Math.max(medianNs, resolutionNs));
  return {
    cases,
    comparisons: largeOnly ? ofLarge.map((comparison) => ({ ...comparison, largeOnly })) : overall,
    meanNs: times.length > 0 ? geometricMean(times) : null,
  };
}

/** Whether the rounds so far answer every question. */
export function isDecided(all: Series[], { rivals, resolutionNs }: Sides): boolean {
  const counted = measurable(all, resolutionNs);
  if (counted.length === 0) return true;
  if (rivals.length === 0) return isPrecise(logTimes(counted, 0, resolutionNs));
  return rivals.every((_, index) => isSettled(logRatios(counted, index + 1, resolutionNs), rivals.length));
}

/** Whether the same code's time typically differs much from one process to the next. */
export function isNoisy(cases: CaseResult[]): boolean {
  const timings = cases.filter(({ timedOnce }) => !timedOnce).flatMap((item) => [item, ...item.others]);
  const spreads = timings.filter(({ tooSmall }) => !tooSmall).map(({ spreadNs, medianNs }) => spreadNs / medianNs);
  return spreads.length > 0 && median(spreads) > NOISY_SPREAD;
}

function summariseCase(series: Series, claims: number, { rivals, resolutionNs }: Sides): CaseResult {
  const timing = (side: number): Timing => timingOf(series.observed[side] ?? [], resolutionNs);
  const others = rivals.map(({ label }, index) => {
    const isTooSmall = timing(0).tooSmall && timing(index + 1).tooSmall;
    const ratio = isTooSmall ? estimateRatio([]) : ratioOver([series], index + 1, claims, resolutionNs);
    return { against: label, ...timing(index + 1), ...ratio };
  });
  return {
    name: series.name,
    size: series.size,
    unit: series.unit,
    ...timing(0),
    afresh: series.afresh,
    counts: false,
    others,
  };
}

function summariseSlowCase(
  { name, size, unit, afresh, probes }: ProbedCase,
  { rivals, resolutionNs }: Sides,
): CaseResult {
  const timing = (side: number): Timing => ({
    ...timingOf([probes[side] ?? { ns: 0 }], resolutionNs),
    stopped: probes[side]?.stopped,
  });
  const own = timing(0);
  const log = ({ medianNs }: Timing): number => Math.log(Math.max(medianNs, resolutionNs));
  const others = rivals.map(({ label }, index) => {
    const other = timing(index + 1);
    // A stopped call might have taken any longer, so it cannot be the quicker one.
    const isUnknown = (own.stopped && other.stopped) || (own.medianNs < other.medianNs ? own : other).stopped;
    return { against: label, ...other, ...estimateRatio(isUnknown ? [] : [log(own) - log(other)]) };
  });
  return { name, size, unit, ...own, timedOnce: true, afresh, counts: false, others };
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

/**
 * The cases in which every solution is above the measuring floor, or if there is none, those in which some solution is.
 * The same cases count for every rival, so that the rivals can be ranked among themselves.
 */
function measurable(all: Series[], resolutionNs: number): Series[] {
  const isAboveFloor = (side: Observation[]): boolean => !timingOf(side, resolutionNs).tooSmall;
  const forAll = all.filter(({ observed }) => observed.every(isAboveFloor));
  return forAll.length > 0 ? forAll : all.filter(({ observed }) => observed.some(isAboveFloor));
}

function ratioOver(cases: Series[], side: number, claims: number, minNs: number): ReturnType<typeof withRatio> {
  const ratio = geometricMean(medians(cases, 0, minNs)) / geometricMean(medians(cases, side, minNs));
  return withRatio(estimateRatio(logRatios(cases, side, minNs), claims), ratio);
}

function medians(cases: Series[], side: number, minNs: number): number[] {
  return cases.map(({ observed }) => Math.max(median((observed[side] ?? []).map(({ ns }) => ns)), minNs));
}

/** Each round gives one observation: the geometric mean over its cases, so that no case outweighs another. */
function logTimes(cases: Series[], side: number, minNs: number): number[] {
  const byCase = cases.map(({ observed }) => (observed[side] ?? []).map(({ ns }) => Math.log(Math.max(ns, minNs))));
  return (byCase[0] ?? []).map((_, round) => mean(byCase.map((logs) => logs[round] ?? 0)));
}

function logRatios(cases: Series[], side: number, minNs: number): number[] {
  const theirs = logTimes(cases, side, minNs);
  return logTimes(cases, 0, minNs).map((own, round) => own - (theirs[round] ?? own));
}
