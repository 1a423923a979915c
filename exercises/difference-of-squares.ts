import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber } from './shared/numbers.ts';

const squareOfSumTo = (number: number): number => ((number * (number + 1)) / 2) ** 2;
const sumOfSquaresTo = (number: number): number => (number * (number + 1) * (2 * number + 1)) / 6;

function ofFirstNumbers(answer: (number: number) => number, rule: string): Call<[number]> {
  // Beyond 303 the square of the sum no longer fits in 32 bits.
  return {
    parameters: ['number'],
    answer,
    plain: [[1], [5], [100]],
    kinds: { numbers: { rule, all: () => eachNumber(1, 150) } },
  };
}

const squareOfSum = ofFirstNumbers(squareOfSumTo, 'The numbers from 1 to N are added, and the sum is squared.');
const sumOfSquares = ofFirstNumbers(sumOfSquaresTo, 'The numbers from 1 to N are squared, and the squares are added.');

const differenceOfSquares: Call<[number]> = {
  ...ofFirstNumbers(
    (number) => squareOfSumTo(number) - sumOfSquaresTo(number),
    'The sum of the squares is taken from the square of the sum.',
  ),
  sized: {
    'many numbers': {
      input: (size) => [size],
      sizes: [4, 256],
      growth: 'constant',
      hint: 'Both sums have a formula that needs no loop.',
    },
  },
};

export default { squareOfSum, sumOfSquares, differenceOfSquares } satisfies Description;
