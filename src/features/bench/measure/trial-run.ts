import type { LeftOutCase } from '../../../adapter/index.ts';
import { progress } from '../../../base/terminal/output.ts';
import type { TimingSettings } from '../build/build-all.ts';
import type { BuiltSolution } from '../build/built-solution.ts';
import { sizesFor } from '../build/sizes.ts';
import type { ProbedCase } from '../common/observations.ts';
import type { Growth } from '../common/result.ts';
import { judgeGrowth } from '../conclude/exponent.ts';
import { fitExponent } from '../conclude/statistics.ts';
import { rememberedReason, watchFirstCalls } from './first-calls.ts';
import { climb, type Ladder } from './growth.ts';
import { probe } from './probe.ts';

export const NO_TIME = 'there was no time for it';
const REMEMBERS = 'remembers its answers between calls';
const GROWTH_SHARE = 0.3;
const PROBE_SHARE = 0.25;
// A sized case is compared at the largest size that every solution does this quickly, for many samples.
const COMPARED_CALL_NS = 2e6;
// Solutions that grow differently are compared as far up as there is time for, since the gap widens.
const DIVERGING_CALL_NS = 30e6;
const DIVERGING_EXPONENTS = 0.3;

export interface MeasureOptions extends TimingSettings {
  seconds: number;
}

export interface TrialRun {
  probed: ProbedCase[];
  growth: Growth[];
  leftOut: LeftOutCase[];
  prints: string[];
  /** A rival that cannot be compared fairly. All else was found with it, and must be found again. */
  unfit?: { rival: BuiltSolution; reason: string };
}

/** Finds the cases that work for every solution, what each costs, and how the sized ones grow. */
export async function trialRun(solutions: BuiltSolution[], options: MeasureOptions): Promise<TrialRun> {
  const listed = solutions[0]?.cases ?? [];
  const found: TrialRun = { probed: [], growth: [], prints: [], leftOut: [...(solutions[0]?.leftOut ?? [])] };
  const shared = listed.filter(({ name }) => {
    const everywhere = solutions.every(({ cases }) => cases.some((other) => other.name === name));
    if (!everywhere) found.leftOut.push({ name, reason: 'not every solution can run it' });
    return everywhere;
  });
  const namesOf = (sized: boolean): string[] => shared.filter((item) => item.sized === sized).map(({ name }) => name);
  await tryPlainCases(solutions, namesOf(false), options, found);
  await trySizedCases(solutions, namesOf(true), options, found);
  if (found.probed.some(({ afresh }) => afresh)) {
    // One first call is too little to time a small case by.
    const plain = found.probed.filter(({ size }) => size === undefined);
    found.leftOut.push(...plain.map(({ name }) => ({ name, reason: `a solution ${REMEMBERS}` })));
    found.probed = found.probed.filter((item) => !plain.includes(item));
  }
  const order = listed.map(({ name }) => name);
  found.probed.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  await checkFirstCalls(solutions, options, found);
  return found;
}

async function checkFirstCalls(all: BuiltSolution[], options: MeasureOptions, found: TrialRun): Promise<void> {
  for (const [side, solution] of all.entries()) {
    const { prints, remembered } = await watchFirstCalls(solution, side, found.probed, options);
    // What it remembers of one case may answer the others too, where it is too little to show.
    if (side > 0 && remembered.length > 0) {
      found.unfit = { rival: solution, reason: `it ${REMEMBERS}, so only its look-up would be timed` };
      return;
    }
    if (prints) {
      found.prints.push(solution.identity.label);
      options.warn(`The timed code prints, in ${solution.identity.name}. Making that output is part of its time.`);
    }
    found.leftOut.push(...remembered.map((name) => ({ name, reason: rememberedReason(solution) })));
    found.probed = found.probed.filter(({ name }) => !remembered.includes(name));
    found.growth = found.growth.filter(({ name }) => !remembered.includes(name));
  }
}

async function tryPlainCases(
  all: BuiltSolution[],
  names: string[],
  options: MeasureOptions,
  found: TrialRun,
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

async function trySizedCases(
  all: BuiltSolution[],
  names: string[],
  options: MeasureOptions,
  found: TrialRun,
): Promise<void> {
  const climbed: Ladder[] = [];
  for (const solution of all) {
    const { label, name: whose } = solution.identity;
    progress(`Growing the input for ${whose}…`);
    const ladders = names.map(
      (name): Ladder => ({ name, sizes: sizesFor(name, options.customText), timings: [], points: [] }),
    );
    await climb(solution, ladders, (options.seconds * GROWTH_SHARE) / all.length, options);
    for (const ladder of ladders.filter(({ points }) => points.length > 0)) {
      if (ladder.remembers)
        options.warn(
          `Answers are remembered between calls in ${whose}, so xr times first calls, each in a fresh process.`,
        );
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
  const afresh = ladders.some(({ remembers }) => remembers) || undefined;
  const exponents = ladders.flatMap(({ points }) => fitExponent(points) ?? []);
  const diverge = Math.max(...exponents) - Math.min(...exponents) > DIVERGING_EXPONENTS;
  const longestNs = afresh || diverge ? DIVERGING_CALL_NS : COMPARED_CALL_NS;
  const lastQuick = ladders.map(({ points }) => points.findLastIndex(({ ns }) => ns <= longestNs));
  const points = ladders.flatMap((ladder) => ladder.points[Math.max(Math.min(...lastQuick), 0)] ?? []);
  return { name, size: points[0]?.size, afresh, probes: points.map(({ ns }) => ({ ns })) };
}
