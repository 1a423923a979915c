import type { Call, Description } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';

type Search = [items: number[], value: number];

/** Lists without a repeated item, so that only one position is right. */
function searches(wanted: (items: number[]) => number[]): Search[] {
  const lists = range(1, 20).map((length) => range(1, length).map((place) => 2 * place));
  return lists.flatMap((items) => wanted(items).map((value): Search => [items, value]));
}

const find: Call<Search> = {
  parameters: ['items', 'value'],
  answer: (items, value) => (items.includes(value) ? items.indexOf(value) : null),
  plain: [
    [[6], 6],
    [[1, 3, 4, 6, 8, 9, 11], 11],
    [[1, 3, 4, 6, 8, 9, 11], 1],
  ],
  kinds: {
    'values in the list': {
      rule: 'The search gives the position of the value.',
      all: () => searches((items) => items),
    },
    'values not in the list': {
      rule: 'Once every item has been eliminated, the value is not in the list.',
      askedBy: [[[1, 3, 4, 6, 8, 9, 11], 7]],
      all: () => searches((items) => [1, ...items.map((item) => item + 1)]),
    },
    'zero and negative items': {
      rule: 'The search works on any sorted list.',
      all: () =>
        range(1, 7).flatMap((length) => range(-3, length - 4).map((value, _, items): Search => [items, value])),
    },
  },
  sized: {
    'long list': {
      input: (size) => [range(1, size), size - 1],
      unit: 'items',
      sizes: [64, 262_144],
      growth: 'logarithmic',
      hint: 'Each step can halve the range without copying or scanning the list.',
    },
  },
};

export default { find } satisfies Description;
