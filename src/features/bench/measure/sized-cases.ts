import { progress } from '../../../base/terminal/output.ts';
import type { BuiltSolution } from '../build/built-solution.ts';
import type { ListedCase } from '../build/protocol.ts';
import type { ProbedCase } from '../common/observations.ts';
import { judgeAgainstNeed } from '../conclude/needed-growth.ts';
import { fitExponent } from '../conclude/statistics.ts';
import { climb } from './growth.ts';
import { type Ladder, ladderFor } from './ladder.ts';
import { type MeasureOptions, NO_TIME, type TrialRun } from './trial.ts';

const GROWTH_SHARE = 0.3;
// A sized case is compared at the largest size that every solution does this quickly, for many samples.
const COMPARED_CALL_NS = 2e6;
// Solutions that grow differently are compared as far up as there is time for, since the gap widens.
const DIVERGING_CALL_NS = 30e6;
const DIVERGING_EXPONENTS = 0.3;

/** Adds each solution's curves to what is `found`, and for each case the size at which to compare them. */
export async function trySizedCases(
  all: BuiltSolution[],
  cases: ListedCase[],
  options: MeasureOptions,
  found: TrialRun,
): Promise<void> {
  if (cases.length === 0) return;
  const climbed: Ladder[] = [];
  for (const [side, solution] of all.entries()) {
    const { label, name: whose } = solution.identity;
    progress(`Growing the input for ${whose}…`);
    const ladders = cases.map((item) => ladderFor(item, options.customText));
    await climb(solution, ladders, (options.seconds * GROWTH_SHARE) / all.length, options);
    const wrong = ladders.find(({ wrongAt }) => wrongAt !== undefined);
    if (wrong && side > 0) {
      found.unfit = { rival: solution, reason: `in "${wrong.name}", ${wrong.ending}` };
      return;
    }
    if (wrong) found.wrongAnswer = { name: wrong.name, size: wrong.wrongAt, unit: wrong.unit };
    for (const { name, points, remembers, ending, need } of ladders.filter((ladder) => ladder.points.length > 0)) {
      if (remembers)
        options.warn(`Answers are remembered in ${whose}, so xr times first calls, each in a fresh process.`);
      if (ending) options.warn(`"${name}" grew no further for ${whose}: ${ending}.`);
      found.growth.push({ name, solution: label, points, ...judgeAgainstNeed(points, need?.growth) });
    }
    climbed.push(...ladders);
  }
  for (const item of cases) {
    const ladders = climbed.filter(({ name }) => name === item.name);
    const empty = ladders.find(({ points }) => points.length === 0);
    if (empty) found.leftOut.push({ name: item.name, reason: empty.ending ?? NO_TIME });
    else found.probed.push(atCommonSize(item, ladders));
  }
}

function atCommonSize({ name, unit }: ListedCase, ladders: Ladder[]): ProbedCase {
  const afresh = ladders.some(({ remembers }) => remembers) || undefined;
  const exponents = ladders.flatMap(({ points }) => fitExponent(points.slice(-4)) ?? []);
  const diverge = Math.max(...exponents) - Math.min(...exponents) > DIVERGING_EXPONENTS;
  const longestNs = afresh || diverge ? DIVERGING_CALL_NS : COMPARED_CALL_NS;
  const lastQuick = ladders.map(({ points }) => points.findLastIndex(({ ns }) => ns <= longestNs));
  const points = ladders.flatMap((ladder) => ladder.points[Math.max(Math.min(...lastQuick), 0)] ?? []);
  return { name, unit, size: points[0]?.size, afresh, probes: points.map(({ ns }) => ({ ns })) };
}
