import type { Call, Description, Random } from '../src/adapter/index.ts';
import { eachNumber } from './shared/numbers.ts';

function someDigits(random: Random, size: number): number[] {
  return random.list(random.integer(1, 1 + size / 2), () => random.integer(0, 9));
}

const twoSum: Call<[number[], number[]]> = {
  parameters: ['one', 'two'],
  answer: (one, two) => Number(one.join('')) + Number(two.join('')),
  plain: [
    [
      [1, 2, 3],
      [0, 7],
    ],
  ],
  kinds: {
    digits: {
      rule: 'Each array holds the digits of one number.',
      draw: (random, size) => [someDigits(random, size), someDigits(random, size)],
    },
  },
};

const luckyNumber: Call<[number]> = {
  parameters: ['number'],
  answer: (number) => String(number) === [...String(number)].reverse().join(''),
  plain: [[1441], [123]],
  kinds: {
    numbers: {
      rule: 'A lucky number stays the same when its digits are reversed.',
      all: () => eachNumber(1, 130),
      draw: (random, size) => [Number(`1${random.text(1 + Math.floor(size / 2), '012')}1`)],
    },
  },
};

function errorFor(input: string): string {
  if (input === '') return 'Required field';
  return Number(input) ? '' : 'Must be a number besides 0';
}

const errorMessage: Call<[string]> = {
  parameters: ['input'],
  answer: errorFor,
  plain: [['123'], [''], ['abc']],
  kinds: {
    inputs: {
      rule: "An input is valid if JavaScript's conversion makes a number other than zero of it.",
      askedBy: [['0']],
      all: () =>
        ['7', '-5', '0.5', '1.5', '007', '1e3', '00', '0.0', '-0', '1a', 'a1', '1.2.3'].map((input) => [input]),
    },
  },
};

export default { twoSum, luckyNumber, errorMessage } satisfies Description;
