import { expect, test } from 'vitest';
import { judgeAgainstNeed } from '../../../../src/features/bench/conclude/needed-growth.ts';
import { describeGrowth } from '../../../../src/features/bench/display/growth-clause.ts';
import { seededNoise } from '../fake.ts';

const SIZES = Array.from({ length: 10 }, (_, step) => 16 * 2 ** step);

function curve(time, growth) {
  const points = SIZES.map((size) => ({ size, ns: time(size) }));
  return { points, ...judgeAgainstNeed(points, growth) };
}

test.each([
  ['quadratic work', (n) => n ** 2, 'linear', 'grows quadratically; this can be done in linear time'],
  [
    'quadratic work that shows late',
    (n) => 300 * n + n ** 2,
    'linear',
    'grows quadratically; this can be done in linear time',
  ],
  ['plain trial', (n) => n, 'square-root', 'grows linearly; this can be done in square-root time'],
  ['a scan', (n) => n, 'logarithmic', 'grows linearly; this can be done in logarithmic time'],
  ['sorting', (n) => n * Math.log(n), 'linear', 'grows linearly, as the job needs'],
  [
    'rough quadratic work',
    (n) => n ** 2 * (n === 2048 ? 1.9 : 1),
    'linear',
    'grows quadratically; this can be done in linear time',
  ],
  ['a zigzag', (n) => n * (Math.log2(n) % 2 ? 1.5 : 1), 'linear', 'grows linearly, as the job needs'],
  ['a full cache', (n) => n * (n > 2048 ? 6 : 1), 'linear', 'grows linearly, as the job needs'],
  ['pairs of factors', (n) => n ** 0.5, 'square-root', 'grows as the square root, as the job needs'],
  [
    'counting up to the root',
    (n) => n ** 0.5,
    'logarithmic',
    'grows as the square root; this can be done in logarithmic time',
  ],
  ['a slope in doubt', (n) => n ** 1.45, 'linear', undefined],
])('%s', (_, time, growth, words) => {
  expect(describeGrowth(curve(time, growth), undefined, '')).toBe(words);
});

test('noise alone makes no claim of needless growth', () => {
  const noise = seededNoise(5);
  const curves = Array.from({ length: 1000 }, () => curve((n) => n * Math.exp(0.2 * Math.abs(noise())), 'linear'));
  expect(curves.filter(({ needless }) => needless)).toEqual([]);
});
