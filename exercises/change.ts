import type { Call, Description, Random } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';

type Purse = [coins: number[], target: number];

/** One handful of the fewest coins, and whether it is the only one. */
function fewest(coins: number[], target: number): { handful: number[]; isUnique: boolean } | undefined {
  const best = [{ count: 0, ways: 1, last: 0 }];
  for (const coin of coins)
    for (let amount = coin; amount <= target; amount++) {
      const [rest, known] = [best[amount - coin], best[amount]];
      if (!rest) continue;
      if (!known || rest.count + 1 < known.count) best[amount] = { count: rest.count + 1, ways: rest.ways, last: coin };
      else if (rest.count + 1 === known.count) known.ways += rest.ways;
    }
  if (!best[target]) return undefined;
  const handful: number[] = [];
  for (let left = target; left > 0; left -= handful.at(-1) ?? left) handful.push(best[left]?.last ?? left);
  return { handful: handful.sort((one, other) => one - other), isUnique: best[target].ways === 1 };
}

/** Only one handful is right, so that it can be offered as a test. */
function somePurse(random: Random, size: number, isPayable: boolean): Purse {
  for (;;) {
    const coins = random
      .some(range(isPayable ? 1 : 2, 4 + 2 * size), random.integer(2, 4))
      .sort((one, other) => one - other);
    const target = random.integer(1, 4 + 3 * size);
    const found = fewest(coins, target);
    if (isPayable ? found?.isUnique : !found) return [coins, target];
  }
}

const findFewestCoins: Call<Purse> = {
  parameters: ['coins', 'target'],
  answer: (coins, target) => fewest(coins, target)?.handful ?? null,
  unordered: true,
  plain: [
    [[1, 5, 10, 25, 100], 15],
    [[1, 4, 15, 20, 50], 23],
  ],
  kinds: {
    amounts: {
      rule: 'The change is the fewest coins that add up to the amount.',
      draw: (random, size) => somePurse(random, size, true),
    },
    'amounts that cannot be paid': {
      rule: 'An amount that no coins add up to is refused.',
      askedBy: [
        [[5, 10], 3],
        [[5, 10], 94],
      ],
      draw: (random, size) => somePurse(random, size, false),
    },
  },
  sized: {
    'large amount': {
      input: (size) => [[1, 5, 25, 125, 625], size - 1],
      sizes: [32, 2048],
      growth: 'linear',
      // Keeping a list of coins for each amount is the usual way, and adds a factor that is not worth a point.
      excused: true,
    },
  },
};

export default { findFewestCoins } satisfies Description;
