import type { Call, Description } from '../src/adapter/index.ts';

const WEDGES: Record<string, number> = { small: 6, medium: 8, large: 10 };
const MINUTES: Record<string, number> = {
  'Pure Strawberry Joy': 0.5,
  Energizer: 1.5,
  'Green Garden': 1.5,
  'Tropical Island': 3,
  'All or Nothing': 5,
  'Berries & Lime': 2.5,
};

/** How many of the items are begun before their amounts reach the goal. */
function begunBefore(goal: number, items: string[], amounts: Record<string, number>): number {
  let [count, total] = [0, 0];
  for (; count < items.length && total < goal; count++) total += amounts[items[count] ?? ''] ?? 0;
  return count;
}

// The exercise teaches loops that take items off a list, so both calls may use their list up.
const limesToCut: Call<[number, string[]]> = {
  parameters: ['wedges', 'limes'],
  answer: (wedges, limes) => begunBefore(wedges, limes, WEDGES),
  changesArguments: true,
  plain: [[25, ['small', 'small', 'large', 'medium', 'small']]],
  kinds: {
    limes: {
      rule: 'Limes are cut in their order, until there are enough wedges or no more limes.',
      draw: (random, size) => [
        random.integer(0, 5 * size),
        random.list(random.integer(0, size), () => random.pick(Object.keys(WEDGES))),
      ],
    },
  },
};

const remainingOrders: Call<[number, string[]]> = {
  parameters: ['minutes', 'orders'],
  answer: (minutes, orders) => orders.slice(begunBefore(minutes, orders, MINUTES)),
  changesArguments: true,
  plain: [[5, ['Energizer', 'All or Nothing', 'Green Garden']]],
  kinds: {
    orders: {
      rule: 'A juice is begun, and then finished, as long as any time is left.',
      draw: (random, size) => [
        random.integer(1, 2 * size),
        random.list(random.integer(1, size), () => random.pick(Object.keys(MINUTES))),
      ],
    },
  },
};

export default { limesToCut, remainingOrders } satisfies Description;
