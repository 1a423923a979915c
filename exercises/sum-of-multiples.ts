import type { Call, Description, Random } from '../src/adapter/index.ts';
import { range, sum } from './shared/numbers.ts';

type Level = [factors: number[], limit: number];

/** Some tracks promise that the factors are different and in rising order. */
function someFactors(random: Random, size: number): number[] {
  return random.some(range(1, 3 + size), random.integer(1, 1 + size / 3)).sort((one, other) => one - other);
}

const sumOfMultiples: Call<Level> = {
  parameters: ['factors', 'limit'],
  answer: (factors, limit) =>
    sum(range(1, limit - 1).filter((number) => factors.some((factor) => number % factor === 0))),
  plain: [
    [[3, 5], 10],
    [[4, 6], 15],
  ],
  kinds: {
    factors: {
      rule: 'Each multiple below the level counts once.',
      draw: (random, size) => [someFactors(random, size), random.integer(1, 10 * size)],
    },
    'a factor of zero': {
      rule: 'A factor of 0 adds nothing, and does not affect the others.',
      askedBy: [[[3, 0], 4]],
      draw: (random, size) => [
        random.pick([
          [0, ...someFactors(random, size)],
          [...someFactors(random, size), 0],
        ]),
        random.integer(1, 5 * size),
      ],
    },
  },
  // A higher level gives a sum beyond 32 bits.
  sized: {
    'high level': {
      input: (size) => [[3, 5, 7], size],
      sizes: [64, 65_536],
      growth: 'linear',
      hint: 'A set, or one pass over the numbers, avoids searching a list for duplicates.',
    },
  },
};

export default { sum: sumOfMultiples } satisfies Description;
