import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber } from './shared/numbers.ts';

const square: Call<[number]> = {
  parameters: ['square'],
  answer: (square) => (square >= 1 && square <= 64 ? 2n ** BigInt(square - 1) : null),
  plain: [[1], [4], [16]],
  kinds: {
    squares: {
      rule: 'Each square has twice the grains of the one before.',
      askedBy: [[64]],
      all: () => eachNumber(1, 64),
    },
    'squares off the board': {
      rule: 'The squares are numbered from 1 to 64.',
      askedBy: [[0], [-1], [65]],
      all: () => [[66], [100], [-2], [-64]],
    },
  },
};

export default { square } satisfies Description;
