import type { Call, Description, Random } from '../src/adapter/index.ts';
import { LONG_TEXT } from './shared/text.ts';

type Strands = [first: string, second: string];

function someStrands(random: Random, length: number): Strands {
  const first = random.text(length, 'ACGT');
  return [first, first.replace(/./g, (letter) => random.pick([letter, random.text(1, 'ACGT')]))];
}

const distance: Call<Strands> = {
  parameters: ['first', 'second'],
  answer: (first, second) =>
    first.length === second.length ? [...first].filter((letter, place) => letter !== second[place]).length : null,
  plain: [
    ['A', 'A'],
    ['GGACGGATTCTG', 'AGGACGGATTCT'],
  ],
  kinds: {
    'equal lengths': {
      rule: 'The distance is the number of places at which the strands differ.',
      draw: (random, size) => someStrands(random, random.integer(1, 2 * size)),
    },
    'unequal lengths': {
      rule: 'Strands of different lengths have no distance.',
      askedBy: [
        ['AATG', 'AAA'],
        ['ATA', 'AGTG'],
      ],
      draw(random, size) {
        const [first, second] = someStrands(random, random.integer(1, size));
        const longer = second + random.text(random.integer(1, 3), 'ACGT');
        return random.chance(0.5) ? [first, longer] : [longer, first];
      },
    },
  },
  sized: { 'long strands': { input: (size, random) => someStrands(random, size), ...LONG_TEXT, unit: 'nucleotides' } },
};

export default { distance } satisfies Description;
