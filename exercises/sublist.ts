import type { Call, Description, Random } from '../src/adapter/index.ts';

type Lists = [number[], number[]];

function contains(whole: number[], part: number[]): boolean {
  for (let start = 0; start + part.length <= whole.length; start++)
    if (part.every((item, index) => whole[start + index] === item)) return true;
  return false;
}

function answer(one: number[], two: number[]): string {
  if (contains(two, one)) return one.length === two.length ? 'equal' : 'sublist';
  return contains(one, two) ? 'superlist' : 'unequal';
}

/** Few different items make false starts and near misses common. */
function pairOf(items: number[], random: Random, size: number): Lists {
  const listOf = (length: number): number[] => random.list(length, () => random.pick(items));
  const long = listOf(random.integer(0, size));
  const start = random.integer(0, long.length);
  const slice = long.slice(start, random.integer(start, long.length));
  const short = random.pick([slice, [...slice, ...listOf(1)], listOf(random.integer(0, 1 + size / 3))]);
  return random.chance(0.5) ? [short, long] : [long, short];
}

const sublist: Call<Lists> = {
  parameters: ['one', 'two'],
  answer,
  plain: [
    [
      [1, 2, 3],
      [1, 2, 3],
    ],
    [
      [1, 2, 3],
      [2, 3, 4],
    ],
    [
      [2, 3, 4],
      [0, 1, 2, 3, 4, 5],
    ],
    [
      [0, 1, 2, 3, 4, 5],
      [2, 3],
    ],
  ],
  kinds: {
    'small items': {
      rule: 'A sublist is an unbroken run of the other list, and may start anywhere in it.',
      draw: (random, size) => pairOf([1, 2, 3].slice(0, random.integer(2, 3)), random, size),
    },
    'items that share digits': {
      rule: 'Lists are compared item by item, not digit by digit.',
      draw: (random, size) => pairOf([1, 2, 11, 12, 21], random, size),
    },
  },
  sized: {
    'short list at the end': {
      input: (size, random) => [
        [7, 8, 9],
        [...random.list(size, () => random.integer(0, 7)), 7, 8, 9],
      ],
      unit: 'items',
      sizes: [16, 131_072],
      growth: 'linear',
    },
  },
};

export default { sublist } satisfies Description;
