import type { Call, Description, Random } from '../src/adapter/index.ts';
import { sum } from './shared/numbers.ts';

function answer(garden: string[]): string[] {
  const flowersAround = (row: number, column: number): number =>
    sum([-1, 0, 1].map((down) => [-1, 0, 1].filter((right) => garden[row + down]?.[column + right] === '*').length));
  return garden.map((line, row) =>
    line.replace(/ /g, (_, column: number) => String(flowersAround(row, column) || ' ')),
  );
}

function someGarden(random: Random, height: number, width: number): [string[]] {
  const squares = random.pick(['* ', '*   ', '*** ']);
  return [random.list(height, () => random.text(width, squares))];
}

const annotate: Call<[string[]]> = {
  parameters: ['garden'],
  answer,
  plain: [[['   ', ' * ', '   ']], [[' * * ']]],
  kinds: {
    gardens: {
      rule: 'An empty square shows how many of its eight neighbours are flowers, unless none is.',
      draw: (random, size) => someGarden(random, random.integer(1, size), random.integer(1, size)),
    },
  },
  sized: {
    'large garden': {
      input: (size, random) => someGarden(random, Math.round(Math.sqrt(size)), Math.round(Math.sqrt(size))),
      unit: 'squares',
      sizes: [16, 16_384],
      growth: 'linear',
      hint: 'A square needs only a look at its eight neighbours.',
    },
  },
};

export default { annotate } satisfies Description;
