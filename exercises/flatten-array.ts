import type { Call, Description, Random } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';

type Nested = (number | null | Nested)[];

function answer(items: Nested): number[] {
  return items.flatMap((item) => (Array.isArray(item) ? answer(item) : (item ?? [])));
}

function someNesting(random: Random, size: number, leaves: Nested): Nested {
  return random.list(random.integer(1, 3), () =>
    size > 1 && random.chance(0.4) ? someNesting(random, size / 2, leaves) : random.pick(leaves),
  );
}

const flatten: Call<[Nested]> = {
  parameters: ['items'],
  answer,
  plain: [[[1, [2, 3, 4, 5, 6, 7], 8]], [[1, [2, [[3]], [4, [[5]]], 6, 7], 8]]],
  kinds: {
    'nested lists': {
      rule: 'The result has every item, in its order.',
      all: () => [[[]]],
      draw: (random, size) => [someNesting(random, size, [0, 1, 1, 2, -3, 45])],
    },
    'deep nesting': {
      rule: 'A list can be nested to any depth.',
      all: () => range(1, 30).map((depth) => [range(2, depth).reduce<Nested>((inner) => [inner], [1])]),
    },
    'null values': {
      rule: 'Null values are left out, at any depth, and nothing else is.',
      askedBy: [[[0, 2, [[2, 3], 8, [[100]], null, [[null]]], -2]]],
      draw: (random, size) => [someNesting(random, size, [0, 1, null, null])],
    },
    'empty lists': {
      rule: 'An empty list adds nothing.',
      askedBy: [[[[[]]]]],
      draw: (random, size) => [someNesting(random, size, [1, 2, []])],
    },
  },
  sized: {
    'many short lists': {
      input: (size) => [range(1, size / 2).map((item) => [item, [item]])],
      unit: 'items',
      sizes: [16, 65_536],
      growth: 'linear',
      hint: 'Each item can be added to one result, without copying what is already there.',
    },
  },
};

export default { flatten } satisfies Description;
