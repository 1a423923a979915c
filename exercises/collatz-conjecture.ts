import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber } from './shared/numbers.ts';

function answer(start: number): number | null {
  if (start < 1) return null;
  let count = 0;
  for (let number = start; number > 1; count++) number = number % 2 === 0 ? number / 2 : 3 * number + 1;
  return count;
}

const steps: Call<[number]> = {
  parameters: ['number'],
  answer,
  plain: [[1], [16], [12]],
  kinds: {
    'positive numbers': {
      rule: 'An even number is halved, and an odd one is tripled and raised by one, until 1 is reached.',
      all: () => eachNumber(1, 500),
      // From 113,383 up, a sequence can pass 2 ** 31.
      draw: (random, size) => [random.integer(500, 9000 * size)],
    },
    'other numbers': {
      rule: 'Only a positive number has a sequence.',
      askedBy: [[0], [-15]],
      all: () => eachNumber(-3, -1),
    },
  },
};

export default { steps } satisfies Description;
