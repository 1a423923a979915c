import type { BuiltSolution, TimingJob } from '../build/built-solution.ts';
import type { ProbedCase } from '../common/observations.ts';

// No warm-up of a cache or a compiler gains this much.
const REMEMBERED_FACTOR = 2000;
// A probe is too short to reach top speed, so a much smaller factor earns a second look.
const SUSPECT_FACTOR = 100;
// A harness calls a case several times however short its job is, so slower cases are not worth the wait.
const LOOK_NS = 30e6;
const LONGEST_LOOK_NS = 300e6;
const PATIENCE_SECONDS = 5;

export interface FirstCalls {
  prints: boolean;
  /** The cases whose first call does work that its repeats do not. */
  remembered: string[];
}

export function rememberedReason({ identity }: BuiltSolution): string {
  return `its first call takes far longer than the rest in ${identity.name}, so repeats do not do the same work`;
}

/**
 * Calls each case as few times as the harness will, so that none can fill a global for the next, and with its output
 * showing. `side` is the solution's place in the probes.
 */
export async function watchFirstCalls(
  solution: BuiltSolution,
  side: number,
  cases: ProbedCase[],
  limits: { coldCallNs: number; resolutionNs: number; minJobNs: number },
): Promise<FirstCalls> {
  const warmNs = (item: ProbedCase): number => Math.max(item.probes[side]?.ns ?? 0, limits.resolutionNs);
  const chosen = affordable(cases, warmNs);
  if (chosen.length === 0) return { prints: false, remembered: [] };
  const jobFor = ({ name, size }: ProbedCase): TimingJob => ({ name, size, ns: 1 });
  const { printed, jobs } = await solution.examine('output', chosen.map(jobFor), PATIENCE_SECONDS);
  const isSlowAtFirst = (firstNs: number | undefined, minNs: number): boolean =>
    (firstNs ?? 0) > Math.max(limits.coldCallNs, minNs);
  const suspects = chosen.filter(
    (item, index) => !item.afresh && isSlowAtFirst(jobs[index]?.samples[0]?.ns, SUSPECT_FACTOR * warmNs(item)),
  );
  if (suspects.length === 0) return { prints: printed, remembered: [] };

  // A one-off cost, such as compiling a pattern, falls on whichever case comes first. Work of its own stays with it.
  const others = chosen.filter((item) => !suspects.includes(item));
  const timed = suspects.toReversed();
  const again = [...others.map(jobFor), ...timed.map((item) => ({ ...jobFor(item), ns: limits.minJobNs }))];
  const outcomes = (await solution.run(again, PATIENCE_SECONDS)).slice(others.length);
  const remembered = suspects.filter((item) => {
    const outcome = outcomes[timed.indexOf(item)];
    if (outcome?.kind !== 'timed') return false;
    return isSlowAtFirst(outcome.firstNs, REMEMBERED_FACTOR * Math.max(outcome.ns, limits.resolutionNs));
  });
  return { prints: printed, remembered: remembered.map(({ name }) => name) };
}

/** The quickest cases, in their own order. */
function affordable(cases: ProbedCase[], costNs: (item: ProbedCase) => number): ProbedCase[] {
  let spent = 0;
  const kept = cases
    .toSorted((a, b) => costNs(a) - costNs(b))
    .filter((item, index) => {
      spent += costNs(item);
      return spent <= (index === 0 ? LONGEST_LOOK_NS : LOOK_NS);
    });
  return cases.filter((item) => kept.includes(item));
}
