import type { Call, Description } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';

type Place = [stack: number[], index: number];

const STACK = [5, 2, 10, 6];

/** Each stack has every position, and two beyond each of its ends. */
function places(): Place[] {
  return [1, 2, 3, 4, 0].flatMap((length) =>
    range(-2, length + 1).map((index): Place => [STACK.slice(0, length), index]),
  );
}

const getItem: Call<Place> = {
  parameters: ['stack', 'index'],
  answer: (stack, index) => stack[index] ?? -1,
  plain: [
    [STACK, 1],
    [STACK, -1],
  ],
  kinds: { positions: { rule: 'A position before the start or after the end of the stack gives -1.', all: places } },
};

const setItem: Call<[...Place, card: number]> = {
  parameters: ['stack', 'index', 'card'],
  answer: (stack, index, card) => (index in stack ? stack.with(index, card) : [...stack, card]),
  changesArguments: true,
  plain: [[STACK, 1, 7]],
  kinds: {
    positions: {
      rule: 'The card is exchanged, or appended if the position is before the start or after the end of the stack.',
      all: () => places().map((place) => [...place, 7]),
    },
  },
};

const removeItem: Call<Place> = {
  parameters: ['stack', 'index'],
  answer: (stack, index) => stack.filter((_, place) => place !== index),
  changesArguments: true,
  plain: [[STACK, 1]],
  kinds: {
    positions: {
      rule: 'The card is removed, unless the position is before the start or after the end of the stack.',
      all: places,
    },
  },
};

export default { getItem, setItem, removeItem } satisfies Description;
