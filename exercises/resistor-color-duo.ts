import type { Call, Description } from '../src/adapter/index.ts';
import { COLORS } from './shared/resistors.ts';

const value: Call<[string[]]> = {
  parameters: ['colors'],
  answer: ([tens = '', ones = '']) => 10 * COLORS.indexOf(tens) + COLORS.indexOf(ones),
  plain: [[['brown', 'black']], [['blue', 'grey']]],
  kinds: {
    'two bands': {
      rule: 'The first band gives the tens, and the second the ones.',
      all: () => COLORS.flatMap((tens) => COLORS.map((ones): [string[]] => [[tens, ones]])),
    },
    'more bands': {
      rule: 'Bands after the second are ignored.',
      askedBy: [[['green', 'brown', 'orange']]],
      draw: (random, size) => [random.list(size < 9 ? 3 : 4, () => random.pick(COLORS))],
    },
  },
};

export default { value } satisfies Description;
