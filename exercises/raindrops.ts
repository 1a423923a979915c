import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber } from './shared/numbers.ts';

const SOUNDS = [
  [3, 'Pling'],
  [5, 'Plang'],
  [7, 'Plong'],
] as const;

const convert: Call<[number]> = {
  parameters: ['number'],
  answer: (number) => SOUNDS.map(([factor, sound]) => (number % factor === 0 ? sound : '')).join('') || String(number),
  plain: [[1], [3], [35]],
  kinds: {
    numbers: {
      rule: 'The factors 3, 5 and 7 each add their sound, and any other number is given as text.',
      all: () => eachNumber(1, 420),
      draw: (random, size) => [random.integer(420, 1000 * size)],
    },
  },
};

export default { convert } satisfies Description;
