import fc from 'fast-check';
import { expect, test } from 'vitest';
import { estimateRatio, fitExponent, studentT } from '../../../../src/features/bench/conclude/statistics.ts';
import { seededNoise } from '../fake.ts';

test.each([
  [0.95, 1, 12.706],
  [0.95, 4, 2.776],
  [0.95, 30, 2.042],
  [0.99, 9, 3.25],
  [0.999, 5, 6.869],
])('t at %s with %s degrees of freedom is %s', (confidence, degrees, expected) => {
  expect(studentT(confidence, degrees)).toBeCloseTo(expected, 2);
});

test('the interval holds the true ratio about 95 times in 100', () => {
  const noise = seededNoise();
  const estimates = Array.from({ length: 400 }, () => estimateRatio(Array.from({ length: 10 }, () => 0.1 * noise())));
  const covered = estimates.filter(({ low, high }) => low <= 1 && high >= 1).length;
  expect(covered).toBeGreaterThan(365);
  expect(covered).toBeLessThan(395);
});

test('a certain but tiny difference is no claim', () => {
  expect(estimateRatio(Array(20).fill(Math.log(1.02))).verdict).toBe('inconclusive');
  expect(estimateRatio(Array(20).fill(Math.log(1.05))).verdict).toBe('slower');
  expect(estimateRatio(Array(20).fill(Math.log(0.95))).verdict).toBe('faster');
});

test('one disturbed round does not hide a difference', () => {
  const { ratio, verdict } = estimateRatio([1.2, 1.21, 1.19, 1.2, 0.1, 1.22, 1.18, 1.2, 1.2, 1.21].map(Math.log));
  expect(verdict).toBe('slower');
  expect(ratio).toBeCloseTo(1.2, 1);
});

test('two observations give a ratio but no interval', () => {
  expect(estimateRatio([1, 1])).toEqual({ ratio: Math.E, low: null, high: null, verdict: 'inconclusive' });
});

test('more claims widen the interval', () => {
  const logs = [0.1, 0.2, 0.15, 0.12, 0.18, 0.16];
  expect(estimateRatio(logs, 10).low).toBeLessThan(estimateRatio(logs).low);
});

test('swapping the sides inverts the interval', () => {
  fc.assert(
    fc.property(fc.array(fc.double({ min: -2, max: 2, noNaN: true }), { minLength: 3 }), (logs) => {
      expect(estimateRatio(logs).low * estimateRatio(logs.map((value) => -value)).high).toBeCloseTo(1);
    }),
    { numRuns: 30 },
  );
});

test('the exponent is not misled by one step in the curve', () => {
  const points = [1, 2, 4, 8, 16, 32, 64, 128].map((size) => ({ size, ns: size * (size > 32 ? 150 : 10) }));
  expect(fitExponent(points)).toBeCloseTo(1);
});

test('the exponent is not misled by a fixed cost or by one stray point', () => {
  const points = Array.from({ length: 12 }, (_, step) => 8 * 2 ** step).map((size) => ({ size, ns: 5000 + size ** 2 }));
  points[9].ns *= 3;
  expect(fitExponent(points)).toBeCloseTo(2, 1);
  expect(fitExponent(points.slice(0, 2))).toBeNull();
});
