import { expect, test } from 'vitest';
import { sizesFor } from '../../../../src/features/bench/build/sizes.ts';
import { MIN_ROUNDS, schedule } from '../../../../src/features/bench/measure/schedule.ts';
import { fakeSolution, measureFakes, seededNoise } from '../fake.ts';

const names = (cases) => cases.map(({ name }) => name);

test('the ratio is the geometric mean over the cases', async () => {
  const { comparisons } = await measureFakes([
    fakeSolution('a', { x: 800, y: 1e4 }),
    fakeSolution('b', { x: 100, y: 2e4 }),
  ]);
  expect(comparisons).toMatchObject([{ against: 'b', ratio: expect.closeTo(2), verdict: 'slower', cases: 2 }]);
});

test('noise between processes is warned of, and makes no claim', async () => {
  const noise = seededNoise();
  const options = { noise: () => 0.4 * noise() };
  const result = await measureFakes([fakeSolution('a', { x: 100 }, options), fakeSolution('b', { x: 100 }, options)]);
  expect(result).toMatchObject({ noisy: true, comparisons: [{ verdict: 'inconclusive' }] });
  expect(result.warnings.join()).toContain('noisy');
});

test('a case that is too small for both solutions does not count', async () => {
  const result = await measureFakes([fakeSolution('a', { tiny: 4, x: 100 }), fakeSolution('b', { tiny: 1, x: 100 })]);
  expect(result.cases[0]).toMatchObject({ tooSmall: true, others: [{ ratio: null }] });
  expect(result.comparisons).toMatchObject([{ ratio: 1, cases: 1 }]);
});

test('a case that one solution fails or lacks is left out for all', async () => {
  const broken = { kind: 'failed', reason: 'it crashed' };
  const result = await measureFakes([
    fakeSolution('a', { x: 50, y: 50, z: 50 }),
    fakeSolution('b', { x: broken, y: 50 }),
  ]);
  expect(names(result.cases)).toEqual(['y']);
  expect(names(result.leftOut).sort()).toEqual(['x', 'z']);
});

test('a crash in a later round costs only its own case', async () => {
  let calls = 0;
  const flaky = () => (++calls === 4 ? { kind: 'failed', reason: 'it crashed' } : 50);
  const result = await measureFakes([fakeSolution('a', { x: flaky, y: 100 }), fakeSolution('b', { x: 50, y: 50 })]);
  expect(result.leftOut).toEqual([{ name: 'x', reason: 'it crashed' }]);
  expect(result.comparisons).toMatchObject([{ ratio: expect.closeTo(2), low: expect.closeTo(2) }]);
});

test('losing a case that is too slow to repeat is losing', async () => {
  const result = await measureFakes([fakeSolution('a', { big: 60e9, x: 50 }), fakeSolution('b', { big: 1e6, x: 100 })]);
  expect(result.cases.at(-1)).toMatchObject({ name: 'big', timedOnce: true, stopped: true });
  expect(result.comparisons).toMatchObject([{ verdict: 'slower', low: null, largeOnly: true }]);
});

test('growth is named, stops before it gets slow, and is compared at one size', async () => {
  const quadratic = fakeSolution('a', { grow: (size) => 200 + 5 * size ** 2 });
  const result = await measureFakes([quadratic, fakeSolution('b', { grow: (size) => 200 + 5 * size })]);
  expect(result.growth.map(({ words }) => words)).toEqual(['about quadratic', 'about linear']);
  expect(result.growth.map(({ points }) => points.at(-1).size)).toEqual([1024, 65_536]);
  expect(result.cases).toMatchObject([{ name: 'grow', size: 1024 }]);
});

test('uneven points get no exponent, but exponential ones do', async () => {
  const uneven = (size) => size * [1, 40, 5, 10][Math.log2(size) % 4];
  const result = await measureFakes(
    [fakeSolution('a', { uneven, steep: (size) => 2 ** size })],
    '// xr sizes for steep: 8..24',
  );
  expect(result.growth.map(({ words }) => words)).toEqual([
    'too uneven to tell',
    expect.stringContaining('exponential'),
  ]);
});

test('a zigzag gets no exponent, but a curve with one step does', async () => {
  const zigzag = (size) => size * (Math.log2(size) % 2 === 1 ? 30 : 10);
  const step = (size) => size * (size > 8192 ? 30 : 10);
  const result = await measureFakes([fakeSolution('a', { zigzag, step })]);
  expect(result.growth.map(({ words }) => words)).toEqual(['too uneven to tell', 'about linear']);
});

test('a curve that interruptions bent is timed again until it is smooth', async () => {
  const timings = new Map();
  const interrupted = (size) => {
    timings.set(size, (timings.get(size) ?? 0) + 1);
    return size * (Math.log2(size) % 2 === 1 && timings.get(size) <= 5 ? 30 : 10);
  };
  const result = await measureFakes([fakeSolution('a', { interrupted })]);
  expect(result.growth).toMatchObject([{ words: 'about linear', exponent: expect.closeTo(1) }]);
});

test('comments set the sizes', () => {
  const text = '// xr sizes: 4..1_024\n# xr sizes for short: 10..14\n';
  expect(sizesFor('any', text)).toEqual([4, 8, 16, 32, 64, 128, 256, 512, 1024]);
  expect(sizesFor('short', text)).toEqual([10, 11, 12, 13, 14]);
  expect(() => sizesFor('any', '// xr sizes: 9..3')).toThrow('rising range');
});

const BUDGET = { seconds: 8, startSeconds: 0.2, solutions: 2, minJobNs: 2e6 };
const costing = (times) => times.map((ns, index) => ({ name: `${index}`, probes: [{ ns }, { ns }] }));

test('of hundreds of cases, the slowest that fit are kept', () => {
  const { repeated, surplus, jobNs } = schedule(costing(Array.from({ length: 500 }, (_, index) => index + 1)), BUDGET);
  expect([repeated.length, surplus.length, repeated.at(-1).name]).toEqual([60, 440, '499']);
  expect(MIN_ROUNDS * (0.2 + (2 * repeated.length * jobNs) / 1e9)).toBeLessThanOrEqual(8);
});

test('slow cases are repeated only as far as the budget goes', () => {
  const { repeated, tooSlow } = schedule(costing([3e9, 0.4e9, 0.3e9, 1000]), BUDGET);
  expect([names(repeated), names(tooSlow)]).toEqual([
    ['1', '3'],
    ['0', '2'],
  ]);
});

test('a clear difference stops after a few rounds, and none goes on', async () => {
  const noise = seededNoise();
  const options = { noise: () => 0.05 * noise() };
  const roundsFor = async (ns) =>
    (await measureFakes([fakeSolution('a', { x: ns }, options), fakeSolution('b', { x: 100 }, options)])).processes;
  expect(await roundsFor(1000)).toBe(3);
  expect(await roundsFor(200)).toBeLessThanOrEqual(4);
  expect(await roundsFor(100)).toBeGreaterThan(10);
});

test('every ratio is the quotient of the medians beside it', async () => {
  const noise = seededNoise(7);
  const options = { noise: () => 0.3 * noise() };
  const solutions = [
    { x: 70, y: 900 },
    { x: 1000, y: 5000 },
  ].map((cases, side) => fakeSolution(`${side}`, cases, options));
  const { cases, comparisons } = await measureFakes(solutions);
  const quotients = cases.map(({ medianNs, others }) => medianNs / others[0].medianNs);
  expect(cases.map(({ others }) => others[0].ratio)).toEqual(quotients.map((value) => expect.closeTo(value, 9)));
  const [{ low, ratio, high }] = comparisons;
  expect(ratio).toBeCloseTo(Math.sqrt(quotients[0] * quotients[1]), 9);
  expect(low <= ratio && ratio <= high).toBe(true);
});

test('a call that is too small to measure cannot inflate a ratio', async () => {
  const result = await measureFakes([fakeSolution('a', { x: 50 }), fakeSolution('b', { x: 0.01 })]);
  expect(result.comparisons[0].ratio).toBeCloseTo(10);
});

test('a case whose repeats do nothing is left out, with its curve', async () => {
  const cases = { plain: 100, fills: 5, remembers: (_size) => 6 };
  const firstNs = (name) => (name === 'plain' ? 2000 : 300_000);
  const result = await measureFakes([fakeSolution('a', cases, { firstNs })]);
  expect(result).toMatchObject({ cases: [{ name: 'plain' }], growth: [] });
  expect(result.leftOut).toEqual(
    ['fills', 'remembers'].map((name) => ({ name, reason: expect.stringContaining('first call') })),
  );
});

test('a one-off cost that falls on the first case does not rule it out', async () => {
  const firstNs = (_name, place) => (place === 0 ? 5e6 : 1000);
  const result = await measureFakes([fakeSolution('a', { x: 100, y: 100 }, { firstNs })]);
  expect(result.leftOut).toEqual([]);
});

test.each([
  [1.1, 'about linear'],
  [1.26, 'between linear and quadratic'],
  [1.76, 'about quadratic'],
  [2.3, 'between quadratic and cubic'],
])('an exponent of %s is "%s"', async (exponent, words) => {
  const { growth } = await measureFakes([fakeSolution('a', { grow: (size) => 10 * size ** exponent })]);
  expect(growth).toMatchObject([{ words }]);
});

test('a quick case that the time ran out on is tried again, and not called slow', async () => {
  let calls = 0;
  const unlucky = () => (++calls === 1 ? 60e9 : 100);
  const result = await measureFakes([fakeSolution('a', { x: 100, unlucky })]);
  expect(result.cases.map(({ medianNs }) => medianNs)).toEqual([100, 100]);
});
