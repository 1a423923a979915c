import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber, range } from './shared/numbers.ts';

const eggCount: Call<[number]> = {
  parameters: ['number'],
  answer: (number) => number.toString(2).replaceAll('0', '').length,
  plain: [[0], [16], [89]],
  kinds: {
    numbers: {
      rule: 'Each 1 in the binary form of the number is an egg.',
      all: () => [...eachNumber(0, 300), ...range(9, 30).flatMap((bits) => eachNumber(2 ** bits - 1, 2 ** bits + 1))],
      draw: (random, size) => [random.integer(300, 2 ** (19 + size) - 1)],
    },
  },
};

export default { eggCount } satisfies Description;
