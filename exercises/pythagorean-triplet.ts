import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber, range } from './shared/numbers.ts';

function answer(perimeter: number): number[][] {
  return range(1, perimeter / 3).flatMap((a) => {
    // From a + b + c = perimeter and a² + b² = c².
    const b = (perimeter * (perimeter - 2 * a)) / (2 * (perimeter - a));
    return Number.isInteger(b) && a < b ? [[a, b, perimeter - a - b]] : [];
  });
}

const tripletsWithSum: Call<[number]> = {
  parameters: ['sum'],
  answer,
  unordered: true,
  plain: [[12], [90], [108]],
  kinds: {
    sums: {
      rule: 'Every triplet with a < b < c and that sum is listed, once.',
      all: () => [...eachNumber(1, 132), [144], [168], [180], [240]],
    },
  },
  sized: {
    'large sum': {
      input: (size) => [size],
      sizes: [60, 30_000],
      growth: 'linear',
      hint: 'Once a is chosen, the two equations fix b and c.',
    },
  },
};

export default { tripletsWithSum } satisfies Description;
