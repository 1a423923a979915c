import type { Call, Description } from '../src/adapter/index.ts';
import { sum } from './shared/numbers.ts';
import { LONG_TEXT, LOWER, UPPER } from './shared/text.ts';

const GROUPS = { aeioulnrst: 1, dg: 2, bcmp: 3, fhvwy: 4, k: 5, jx: 8, qz: 10 };
const VALUES = new Map(
  Object.entries(GROUPS).flatMap(([letters, value]) => [...letters].map((letter) => [letter, value])),
);

const score: Call<[string]> = {
  parameters: ['word'],
  answer: (word) => sum([...word.toLowerCase()].map((letter) => VALUES.get(letter) ?? 0)),
  plain: [['a'], ['quirky']],
  kinds: {
    words: {
      rule: "A word's score is the sum of its letters' values, in either case.",
      all: () => [...LOWER, ...UPPER].map((letter) => [letter]),
      draw: (random, size) => [random.text(random.integer(2, 2 + size), LOWER + UPPER)],
    },
  },
  sized: {
    'long word': {
      input: (size, random) => [random.text(size, LOWER + UPPER)],
      ...LONG_TEXT,
      unit: 'letters',
      excused: true,
    },
  },
};

export default { score } satisfies Description;
