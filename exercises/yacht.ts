import type { Call, Description } from '../src/adapter/index.ts';
import { range, sum } from './shared/numbers.ts';
import { allTexts } from './shared/text.ts';

type Throw = [dice: number[], category: string];

const FACES = ['ones', 'twos', 'threes', 'fours', 'fives', 'sixes'];

function scoresOf(dice: number[]): Record<string, number> {
  const countOf = (face: number): number => dice.filter((die) => die === face).length;
  const sorted = dice.toSorted().join('');
  return {
    ...Object.fromEntries(FACES.map((name, place) => [name, (place + 1) * countOf(place + 1)])),
    'full house': dice.every((die) => [2, 3].includes(countOf(die))) ? sum(dice) : 0,
    'four of a kind': 4 * (dice.find((die) => countOf(die) >= 4) ?? 0),
    'little straight': sorted === '12345' ? 30 : 0,
    'big straight': sorted === '23456' ? 30 : 0,
    choice: sum(dice),
    yacht: new Set(dice).size === 1 ? 50 : 0,
  };
}

const CATEGORIES = Object.keys(scoresOf([]));

/** Each of the 252 different throws, in rising order. */
function allThrows(): number[][] {
  const throws = allTexts(5, '123456').filter((faces) => faces === [...faces].sort().join(''));
  return throws.map((faces) => [...faces].map(Number));
}

const score: Call<Throw> = {
  parameters: ['dice', 'category'],
  answer: (dice, category) => scoresOf(dice)[category] ?? null,
  plain: [
    [[5, 5, 5, 5, 5], 'yacht'],
    [[1, 1, 1, 3, 5], 'ones'],
    [[2, 2, 4, 4, 4], 'full house'],
    [[3, 5, 4, 1, 2], 'little straight'],
  ],
  kinds: {
    throws: {
      rule: "Dice score as the table says, and nothing if they do not meet the category's requirement.",
      all: () => allThrows().flatMap((dice) => CATEGORIES.map((category): Throw => [dice, category])),
    },
    'unordered dice': {
      rule: 'The order of the dice does not matter.',
      draw(random) {
        const [one = 1, other = 2] = random.some(range(1, 6), 2);
        const [dice, category] = random.pick<Throw>([
          [[one, one, one, other, other], 'full house'],
          [[one, one, one, one, other], random.pick(['four of a kind', 'full house', 'yacht'])],
          [[one, one, one, other, other], 'four of a kind'],
          [random.some(range(1, 6), 5), random.pick(['little straight', 'big straight'])],
        ]);
        return [random.shuffle(dice), category];
      },
    },
  },
};

export default { score } satisfies Description;
