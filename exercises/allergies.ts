import type { Call, Description, Random } from '../src/adapter/index.ts';
import { eachNumber, range } from './shared/numbers.ts';

const ITEMS = ['eggs', 'peanuts', 'shellfish', 'strawberries', 'tomatoes', 'chocolate', 'pollen', 'cats'];
const UNLISTED = 'The parts of a score from 256 up are ignored.';

function allergiesOf(score: number): string[] {
  return ITEMS.filter((_, bit) => score & (1 << bit));
}

function highScore(random: Random, size: number): number {
  return 256 * random.integer(1, 2 ** size) + random.pick([0, random.integer(0, 255)]);
}

const allergicTo: Call<[string, number]> = {
  parameters: ['item', 'score'],
  answer: (item, score) => allergiesOf(score).includes(item),
  plain: [
    ['eggs', 1],
    ['peanuts', 5],
    ['cats', 255],
  ],
  kinds: {
    scores: {
      rule: 'A score is the sum of the values of its allergies.',
      all: () => range(0, 255).flatMap((score) => ITEMS.map((item): [string, number] => [item, score])),
    },
    'high scores': { rule: UNLISTED, draw: (random, size) => [random.pick(ITEMS), highScore(random, size)] },
  },
};

const list: Call<[number]> = {
  parameters: ['score'],
  answer: allergiesOf,
  unordered: true,
  plain: [[1], [5], [248]],
  kinds: {
    scores: { rule: 'A score is the sum of the values of its allergies.', all: () => eachNumber(0, 255) },
    'high scores': { rule: UNLISTED, askedBy: [[509]], draw: (random, size) => [highScore(random, size)] },
  },
};

export default { allergicTo, list } satisfies Description;
