import { sentenceFor } from '../../../src/features/bench/display/sentence.ts';
import { measure } from '../../../src/features/bench/measure/measure.ts';

/** Roughly normal, with a mean of 0 and a deviation of 1. */
export function seededNoise(seed = 1) {
  let state = seed;
  const uniform = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return () => Array.from({ length: 12 }, uniform).reduce((sum, value) => sum + value, -6);
}

/**
 * A solution with invented timings. Each case is its nanoseconds, or a function that gives them or an outcome.
 * A function with a parameter is a sized case. `processes` records the jobs of each process.
 * `firstNs` gives a first call's time from the case, its place in the process and its size.
 */
export function fakeSolution(
  label,
  cases,
  { role = 'other', name = label, url = undefined, noise = () => 0, firstNs = () => 0 } = {},
) {
  const processes = [];
  return {
    identity: { label, name, role, url, dir: `/workspace/users/${label}` },
    cases: Object.entries(cases).map(([name, time]) => ({ name, sized: time.length === 1 })),
    leftOut: [],
    processes,
    startSeconds: () => 0.05,
    async run(jobs, seconds) {
      processes.push(jobs);
      const factor = Math.exp(noise());
      const outcomes = [];
      for (const [place, { name, size }] of jobs.entries()) {
        const time = typeof cases[name] === 'function' ? cases[name](size) : cases[name];
        if (time > seconds * 1e9) return [...outcomes, { kind: 'stopped', ns: seconds * 1e9 }];
        if (time.kind) return [...outcomes, time];
        outcomes.push({ kind: 'timed', ns: time * factor, firstNs: firstNs(name, place, size) });
      }
      return outcomes;
    },
    async examine(_mode, jobs) {
      return {
        jobs: jobs.map(({ name, size }, place) => ({ samples: [{ calls: 1, ns: firstNs(name, place, size) }] })),
      };
    },
  };
}

/** The whole result for some fakes, with the warnings. */
export async function measureFakes(solutions, customText = '', source = 'custom') {
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const measurement = await measure(solutions, {
    seconds: 10,
    customText,
    resolutionNs: 5,
    minJobNs: 2e6,
    coldCallNs: 3e4,
    warn,
  });
  const about = { source, track: 'rust', exercise: 'luhn', solution: solutions[0].identity };
  return { ...about, ...measurement, summary: sentenceFor({ ...about, ...measurement }), warnings };
}
