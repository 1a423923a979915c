import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber, sum } from './shared/numbers.ts';

const KNOWN = [1634, 8208, 9474, 54_748, 92_727, 93_084, 548_834, 1_741_725, 9_800_817, 24_678_050, 146_511_208];

const isArmstrongNumber: Call<[number]> = {
  parameters: ['number'],
  answer: (number) => number === sum([...String(number)].map((digit, _, digits) => Number(digit) ** digits.length)),
  plain: [[5], [10], [153], [9475]],
  kinds: {
    numbers: {
      rule: 'Each digit is raised to the power of the number of digits.',
      askedBy: [[0]],
      all: () => [...eachNumber(0, 1010), ...KNOWN.flatMap((number) => eachNumber(number - 1, number + 1))],
      draw: (random, size) => [random.integer(1000, 10 ** Math.min(3 + size, 9) - 1)],
    },
  },
};

export default { isArmstrongNumber } satisfies Description;
