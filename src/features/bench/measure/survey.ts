import type { LeftOutCase } from '../../../adapter/index.ts';
import { progress } from '../../../base/terminal/output.ts';
import type { Contender } from '../build/built-solution.ts';
import type { Growth } from '../result.ts';
import { climb, describeGrowth, type Ladder } from './growth.ts';
import { probe } from './probe.ts';
import type { Candidate } from './schedule.ts';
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
  warn(message: string): void;
}

export interface Survey {
  candidates: Candidate[];
  growth: Growth[];
  leftOut: LeftOutCase[];
}

/** Finds the cases that work for every solution, what each costs, and how the sized ones grow. */
export async function survey(contenders: Contender[], options: MeasureOptions): Promise<Survey> {
  const listed = contenders[0]?.cases ?? [];
  const found: Survey = { candidates: [], growth: [], leftOut: [...(contenders[0]?.leftOut ?? [])] };
  const shared = listed.filter(({ name }) => {
    const everywhere = contenders.every(({ cases }) => cases.some((other) => other.name === name));
    if (!everywhere) found.leftOut.push({ name, reason: 'not every solution can run it' });
    return everywhere;
  });
  const namesOf = (sized: boolean): string[] => shared.filter((item) => item.sized === sized).map(({ name }) => name);
  await surveyPlain(contenders, namesOf(false), options, found);
  await surveySized(contenders, namesOf(true), options, found);
  const order = listed.map(({ name }) => name);
  found.candidates.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  return found;
}

async function surveyPlain(all: Contender[], names: string[], options: MeasureOptions, found: Survey): Promise<void> {
  let candidates = names.map((name): Candidate => ({ name, probes: [] }));
  for (const contender of all) {
    progress(`Trying the cases for ${contender.identity.label}…`);
    const remaining = candidates.map(({ name }) => name);
    const outcomes = await probe(contender, remaining, (options.seconds * PROBE_SHARE) / all.length);
    candidates = candidates.filter(({ name, probes }) => {
      const outcome = outcomes.get(name) ?? { kind: 'failed', reason: NO_TIME };
      if (outcome.kind === 'failed') found.leftOut.push({ name, reason: outcome.reason });
      else probes.push({ ns: outcome.ns, ...(outcome.kind === 'stopped' && { stopped: true }) });
      return outcome.kind !== 'failed';
    });
  }
  found.candidates.push(...candidates);
}

async function surveySized(all: Contender[], names: string[], options: MeasureOptions, found: Survey): Promise<void> {
  const climbed: Ladder[] = [];
  for (const contender of all) {
    const { label } = contender.identity;
    progress(`Growing the input for ${label}…`);
    const ladders = names.map((name): Ladder => ({ name, sizes: sizesFor(name, options.customText), points: [] }));
    await climb(contender, ladders, (options.seconds * GROWTH_SHARE) / all.length, options.leastJobNs);
    for (const ladder of ladders.filter(({ points }) => points.length > 0)) {
      if (ladder.ending) options.warn(`"${ladder.name}" grew no further for ${label}: ${ladder.ending}.`);
      found.growth.push(describeGrowth(ladder, label));
    }
    climbed.push(...ladders);
  }
  for (const name of names) {
    const ladders = climbed.filter((ladder) => ladder.name === name);
    const empty = ladders.find(({ points }) => points.length === 0);
    if (empty) found.leftOut.push({ name, reason: empty.ending ?? NO_TIME });
    else found.candidates.push(atCommonSize(name, ladders));
  }
}

function atCommonSize(name: string, ladders: Ladder[]): Candidate {
  const lastQuick = ladders.map(({ points }) => points.findLastIndex(({ ns }) => ns <= COMPARED_CALL_NS));
  const points = ladders.flatMap((ladder) => ladder.points[Math.max(Math.min(...lastQuick), 0)] ?? []);
  return { name, size: points[0]?.size, probes: points.map(({ ns }) => ({ ns })) };
}
