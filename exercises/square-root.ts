import type { Call, Description } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';

const squareRoot: Call<[number]> = {
  parameters: ['number'],
  answer: Math.sqrt,
  plain: [[1], [25], [196]],
  kinds: {
    squares: {
      rule: 'The root of a square is the whole number that gives it when squared.',
      all: () => [...range(1, 260), 500, 1000].map((root) => [root * root]),
    },
  },
  sized: {
    'large square': {
      input: (size) => [Math.round(Math.sqrt(size)) ** 2],
      sizes: [256, 2 ** 30],
      growth: 'logarithmic',
      // The instructions suggest a linear search themselves.
      excused: true,
    },
  },
};

export default { squareRoot } satisfies Description;
