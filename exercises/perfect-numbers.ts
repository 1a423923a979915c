import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber, primeFrom } from './shared/numbers.ts';

function answer(number: number): string | null {
  if (number < 1) return null;
  let aliquotSum = -number;
  for (let factor = 1; factor * factor <= number; factor++)
    if (number % factor === 0) aliquotSum += factor * factor === number ? factor : factor + number / factor;
  if (aliquotSum === number) return 'perfect';
  return aliquotSum > number ? 'abundant' : 'deficient';
}

const classify: Call<[number]> = {
  parameters: ['number'],
  answer,
  plain: [[6], [12], [32]],
  kinds: {
    'positive numbers': {
      rule: 'A number is compared with the sum of its factors, each counted once, without the number itself.',
      askedBy: [[1]],
      all: () => [...eachNumber(1, 800), [8128]],
    },
    'other numbers': {
      rule: 'Only a positive number can be classified.',
      askedBy: [[0], [-1]],
      all: () => [[-2], [-6], [-12]],
    },
  },
  sized: {
    'large prime': { input: (size) => [primeFrom(size)], sizes: [1024, 2 ** 30], growth: 'square-root' },
  },
};

export default { classify } satisfies Description;
