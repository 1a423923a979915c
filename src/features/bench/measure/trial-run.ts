import { progress } from '../../../base/terminal/output.ts';
import type { BuiltSolution } from '../build/built-solution.ts';
import type { ProbedCase } from '../common/observations.ts';
import { rememberedReason, watchFirstCalls } from './first-calls.ts';
import { probe } from './probe.ts';
import { trySizedCases } from './sized-cases.ts';
import { type MeasureOptions, NO_TIME, type TrialRun } from './trial.ts';

const REMEMBERS = 'remembers its answers between calls';
const PROBE_SHARE = 0.25;

/** Finds the cases that work for every solution, what each costs, and how the sized ones grow. */
export async function trialRun(solutions: BuiltSolution[], options: MeasureOptions): Promise<TrialRun> {
  const listed = solutions[0]?.cases ?? [];
  const found: TrialRun = { probed: [], growth: [], prints: [], leftOut: [...(solutions[0]?.leftOut ?? [])] };
  const shared = listed.filter(({ name }) => {
    const everywhere = solutions.every(({ cases }) => cases.some((other) => other.name === name));
    if (!everywhere) found.leftOut.push({ name, reason: 'not every solution can run it' });
    return everywhere;
  });
  await tryPlainCases(
    solutions,
    shared.flatMap(({ name, sized }) => (sized ? [] : name)),
    options,
    found,
  );
  await trySizedCases(
    solutions,
    shared.filter(({ sized }) => sized),
    options,
    found,
  );
  if (found.unfit) return found;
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
