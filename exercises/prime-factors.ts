import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber, primeFrom } from './shared/numbers.ts';

function answer(number: number): number[] {
  const found: number[] = [];
  let rest = number;
  for (let divisor = 2; divisor * divisor <= rest; divisor++)
    for (; rest % divisor === 0; rest /= divisor) found.push(divisor);
  return rest > 1 ? [...found, rest] : found;
}

const factors: Call<[number]> = {
  parameters: ['number'],
  answer,
  plain: [[2], [12], [901_255]],
  kinds: {
    numbers: {
      rule: 'The factors are primes, from the smallest up, and their product is the number.',
      all: () => eachNumber(1, 600),
      draw: (random, size) => [
        random
          .list(random.integer(2, 2 + size / 6), () => primeFrom(random.integer(2, 8 * size)))
          .reduce((product, prime) => product * prime),
      ],
    },
  },
  sized: {
    'large prime': {
      input: (size) => [primeFrom(size)],
      sizes: [1024, 2 ** 30],
      growth: 'square-root',
      hint: 'Once the divisor passes the square root of what is left, that rest is itself prime.',
    },
  },
};

export default { factors } satisfies Description;
