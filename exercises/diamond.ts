import type { Call, Description } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';
import { UPPER } from './shared/text.ts';

function answer(letter: string): string[] {
  const widest = UPPER.indexOf(letter);
  const places = range(-widest, widest).map(Math.abs);
  return places.map((row) => places.map((column) => (row + column === widest ? UPPER[column] : ' ')).join(''));
}

const rows: Call<[string]> = {
  parameters: ['letter'],
  answer,
  plain: [['A'], ['C']],
  kinds: {
    letters: {
      rule: 'The diamond is square and symmetric, with the letter at its widest.',
      all: () => [...UPPER].map((letter) => [letter]),
    },
  },
};

export default { rows } satisfies Description;
