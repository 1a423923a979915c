import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber, primeFrom } from './shared/numbers.ts';

function answer(place: number): number | null {
  if (place < 1) return null;
  let prime = 2;
  for (let count = 1; count < place; count++) prime = primeFrom(prime + 1);
  return prime;
}

const prime: Call<[number]> = {
  parameters: ['number'],
  answer,
  plain: [[1], [2], [6]],
  kinds: { places: { rule: 'The primes are counted from 2, which is the first.', all: () => eachNumber(1, 100) } },
  sized: {
    'late prime': {
      input: (size) => [size],
      sizes: [64, 16_384],
      // Trial division up to the square root, which is the usual way, lies between linear and quadratic.
      growth: 'linear-by-square-root',
      hint: 'A divisor need only be sought up to the square root of a candidate.',
    },
  },
};

export default { prime } satisfies Description;
