import { expect, test } from 'vitest';
import { estimateRatio } from '../../../../src/features/bench/conclude/statistics.ts';
import { isPrecise, isSettled } from '../../../../src/features/bench/conclude/stopping.ts';
import { seededNoise } from '../fake.ts';

const ROUNDS = 24;

/** Comparisons of a known ratio, each with the verdict where the rule stopped and that of all the rounds. */
function simulate(count, ratio, disturbance) {
  const noise = seededNoise(11);
  return Array.from({ length: count }, () => {
    const logs = Array.from({ length: ROUNDS }, () => Math.log(ratio) + disturbance(noise) - disturbance(noise));
    const rounds = logs.findIndex((_, index) => isSettled(logs.slice(0, index + 1), 1)) + 1 || ROUNDS;
    return { rounds, early: estimateRatio(logs.slice(0, rounds)).verdict, late: estimateRatio(logs).verdict };
  });
}

const share = (runs, holds) => runs.filter(holds).length / runs.length;

// What one process adds to the logarithm of its time.
const MACHINES = {
  quiet: (noise) => 0.02 * noise(),
  busy: (noise) => 0.15 * noise(),
  'often interrupted': (noise) => 0.03 * noise() + (noise() > 1 ? 0.7 : 0),
  'with a JIT compiler of two moods': (noise) => 0.02 * noise() + (noise() > 0 ? 0.2 : 0),
};

test.each(Object.keys(MACHINES))('identical code is rarely told apart on a machine that is %s', (machine) => {
  const runs = simulate(300, 1, MACHINES[machine]);
  expect(share(runs, ({ early }) => early !== 'inconclusive')).toBeLessThan(0.05);
  expect(share(runs, ({ early, late }) => early !== 'inconclusive' && late === 'inconclusive')).toBeLessThan(0.015);
});

test.each(Object.keys(MACHINES))('stopping early misses no slowdown by a fifth on a machine that is %s', (machine) => {
  const runs = simulate(100, 1.2, MACHINES[machine]);
  expect(share(runs, ({ early, late }) => late === 'slower' && early !== 'slower')).toBe(0);
});

test.each([
  ['quiet', 4],
  ['busy', 7],
])('a twofold difference on a machine that is %s takes at most %s rounds on average', (machine, rounds) => {
  const runs = simulate(100, 2, MACHINES[machine]);
  expect(share(runs, ({ early }) => early === 'slower')).toBe(1);
  expect(runs.reduce((sum, run) => sum + run.rounds, 0) / runs.length).toBeLessThanOrEqual(rounds);
});

test('a solution alone is timed until its time is steady', () => {
  expect(isPrecise([5, 5.01, 4.99, 5])).toBe(false);
  expect(isPrecise([5, 5.01, 4.99, 5, 5.02])).toBe(true);
  expect(isPrecise([5, 5.5, 4.6, 5, 5.3])).toBe(false);
});
