import type { LeftOutCase } from '../../../adapter/index.ts';
import { progress } from '../../../base/terminal/output.ts';
import type { BuiltSolution } from '../build/built-solution.ts';
import { judgeGrowth } from '../conclude/exponent.ts';
import type { Growth } from '../result.ts';
import { hollowReason, watchFirstCalls } from './first-calls.ts';
import { climb, type Ladder } from './growth.ts';
import { probe } from './probe.ts';
import type { ProbedCase } from './schedule.ts';
import { sizesFor } from './sizes.ts';

export const NO_TIME = 'there was no time for it';
const GROWTH_SHARE = 0.3;
const PROBE_SHARE = 0.25;
// A sized case is compared at the largest size that every solution does this quickly, for many samples.
const COMPARED_CALL_NS = 2e6;

export interface MeasureOptions {
  seconds: number;
  customText: string;
  resolutionNs: number;
  leastJobNs: number;
  coldCallNs: number;
  warn(message: string): void;
}

export interface Survey {
  probed: ProbedCase[];
  growth: Growth[];
  leftOut: LeftOutCase[];
  prints: string[];
}

/** Finds the cases that work for every solution, what each costs, and how the sized ones grow. */
export async function survey(solutions: BuiltSolution[], options: MeasureOptions): Promise<Survey> {
  const listed = solutions[0]?.cases ?? [];
  const found: Survey = { probed: [], growth: [], prints: [], leftOut: [...(solutions[0]?.leftOut ?? [])] };
  const shared = listed.filter(({ name }) => {
    const everywhere = solutions.every(({ cases }) => cases.some((other) => other.name === name));
    if (!everywhere) found.leftOut.push({ name, reason: 'not every solution can run it' });
    return everywhere;
  });
  const namesOf = (sized: boolean): string[] => shared.filter((item) => item.sized === sized).map(({ name }) => name);
  await surveyPlain(solutions, namesOf(false), options, found);
  await surveySized(solutions, namesOf(true), options, found);
  const order = listed.map(({ name }) => name);
  found.probed.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  await checkFirstCalls(solutions, options, found);
  return found;
}

async function checkFirstCalls(all: BuiltSolution[], options: MeasureOptions, found: Survey): Promise<void> {
  for (const [side, solution] of all.entries()) {
    const { prints, hollow } = await watchFirstCalls(solution, side, found.probed, options);
    if (prints) {
      found.prints.push(solution.identity.label);
      options.warn(`The timed code prints, in ${solution.identity.name}. Making that output is part of its time.`);
    }
    found.leftOut.push(...hollow.map((name) => ({ name, reason: hollowReason(solution) })));
    found.probed = found.probed.filter(({ name }) => !hollow.includes(name));
    found.growth = found.growth.filter(({ name }) => !hollow.includes(name));
  }
}

async function surveyPlain(
  all: BuiltSolution[],
  names: string[],
  options: MeasureOptions,
  found: Survey,
): Promise<void> {
  let probed = names.map((name): ProbedCase => ({ name, probes: [] }));
  for (const solution of all) {
    progress(`Trying the cases for ${solution.identity.name}…`);
    const remaining = probed.map(({ name }) => name);
    const outcomes = await probe(solution, remaining, (options.seconds * PROBE_SHARE) / all.length);
    probed = probed.filter(({ name, probes }) => {
      const outcome = outcomes.get(name) ?? { kind: 'failed', reason: NO_TIME };
      if (outcome.kind === 'failed') found.leftOut.push({ name, reason: outcome.reason });
      else probes.push({ ns: outcome.ns, ...(outcome.kind === 'stopped' && { stopped: true }) });
      return outcome.kind !== 'failed';
    });
  }
  found.probed.push(...probed);
}

async function surveySized(
  all: BuiltSolution[],
  names: string[],
  options: MeasureOptions,
  found: Survey,
): Promise<void> {
  const climbed: Ladder[] = [];
  for (const solution of all) {
    const { label, name: whose } = solution.identity;
    progress(`Growing the input for ${whose}…`);
    const ladders = names.map((name): Ladder => ({ name, sizes: sizesFor(name, options.customText), points: [] }));
    await climb(solution, ladders, (options.seconds * GROWTH_SHARE) / all.length, options);
    for (const ladder of ladders.filter(({ points }) => points.length > 0)) {
      if (ladder.ending) options.warn(`"${ladder.name}" grew no further for ${whose}: ${ladder.ending}.`);
      found.growth.push({ name: ladder.name, solution: label, points: ladder.points, ...judgeGrowth(ladder.points) });
    }
    climbed.push(...ladders);
  }
  for (const name of names) {
    const ladders = climbed.filter((ladder) => ladder.name === name);
    const empty = ladders.find(({ points }) => points.length === 0);
    if (empty) found.leftOut.push({ name, reason: empty.ending ?? NO_TIME });
    else found.probed.push(atCommonSize(name, ladders));
  }
}

function atCommonSize(name: string, ladders: Ladder[]): ProbedCase {
  const lastQuick = ladders.map(({ points }) => points.findLastIndex(({ ns }) => ns <= COMPARED_CALL_NS));
  const points = ladders.flatMap((ladder) => ladder.points[Math.max(Math.min(...lastQuick), 0)] ?? []);
  return { name, size: points[0]?.size, probes: points.map(({ ns }) => ({ ns })) };
}
