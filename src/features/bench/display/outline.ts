import type { BenchResult, CaseResult, Comparison, GrowthCurve, Identity } from '../common/result.ts';
import { slowestNs } from '../conclude/large-cases.ts';

/** What of a result is worth showing, and in what order, for the terminal and Markdown alike. */

const NEEDLESS_GROWTH_INTEREST = 100;

export type Figures = Pick<
  BenchResult,
  'solution' | 'cases' | 'comparisons' | 'growth' | 'meanNs' | 'source' | 'resolutionNs' | 'wrongAnswer'
>;

/** What the reader calls a solution. The text is fit for where it goes. */
export type Naming = (solution: Identity) => string;

export interface Wording {
  nameOf: Naming;
  /** Makes a case's name fit for where it goes. */
  quote(text: string): string;
}

export interface Rank {
  identity: Identity;
  /** Its place among a case's timings, where the solution in question is 0. */
  side: number;
  meanNs: number;
  /** Absent for the solution in question. */
  comparison?: Comparison;
}

export function identityOf({ against, name, role, version, dir, url }: Comparison): Identity {
  return { label: against, name, role, version, dir, url };
}

export function identities({ solution, comparisons }: Figures): Identity[] {
  return [solution, ...comparisons.map(identityOf)];
}

/** The fastest first. Empty if nothing was large enough to measure. */
export function ranking({ solution, comparisons, meanNs }: Figures): Rank[] {
  if (meanNs === null) return [];
  const rivals = comparisons.flatMap((comparison, index): Rank[] =>
    comparison.ratio
      ? [{ identity: identityOf(comparison), side: index + 1, meanNs: meanNs / comparison.ratio, comparison }]
      : [],
  );
  return [{ identity: solution, side: 0, meanNs }, ...rivals].sort((a, b) => a.meanNs - b.meanNs);
}

/** The rival that the sentence speaks of: the fastest. */
export function mainRival(figures: Figures): Comparison | undefined {
  return ranking(figures).find(({ comparison }) => comparison)?.comparison ?? figures.comparisons[0];
}

export function isTooSmall(item: CaseResult): boolean {
  return [item, ...item.others].every(({ tooSmall }) => tooSmall);
}

/** The slowest of the cases that can be measured, which say most, in their own order. */
export function slowestCases(cases: CaseResult[], count: number): CaseResult[] {
  const measurable = cases.filter((item) => !isTooSmall(item));
  const kept = measurable.toSorted((a, b) => slowestNs(b) - slowestNs(a)).slice(0, count);
  return cases.filter((item) => kept.includes(item));
}

/** The curves of each sized case. First comes the case in which the solution falls behind most, or grows fastest. */
export function growthByCase({ growth, solution }: Figures): GrowthCurve[][] {
  const interest = (curves: GrowthCurve[]): number => {
    const curve = curves.find((one) => one.solution === solution.label);
    const own = curve?.exponent ?? -1;
    const best = Math.min(own, ...curves.flatMap(({ exponent }) => exponent ?? []));
    return own + 2 * (own - best) + (curve?.needless ? NEEDLESS_GROWTH_INTEREST : 0);
  };
  return [...new Set(growth.map(({ name }) => name))]
    .map((name) => growth.filter((curve) => curve.name === name))
    .sort((a, b) => interest(b) - interest(a));
}
