import Chance from 'chance';
import type { Random } from '../../adapter/index.ts';

/** Each name has a sequence of its own, so that adding a kind of input does not change the others. */
export function seededRandom(seed: number, name: string): Random {
  const chance = new Chance(seed, name);
  const list: Random['list'] = (length, item) => Array.from({ length }, (_, index) => item(index));
  const pick: Random['pick'] = (items) => chance.pickone(items);
  return {
    integer: (min, max) => chance.integer({ min: Math.ceil(min), max: Math.floor(max) }),
    chance: (probability) => chance.bool({ likelihood: probability * 100 }),
    pick,
    some: (items, count) => chance.pickset([...items], Math.min(count, items.length)),
    shuffle: (items) => chance.shuffle([...items]),
    list,
    text(length, characters) {
      const pool = [...characters];
      return list(length, () => pick(pool)).join('');
    },
  };
}
