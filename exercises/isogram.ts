import type { Call, Description, Random } from '../src/adapter/index.ts';
import { inAnyCase, LOWER } from './shared/text.ts';

function answer(phrase: string): boolean {
  const letters = phrase.toLowerCase().replace(/[^a-z]/g, '');
  return new Set(letters).size === letters.length;
}

/** Different letters, of which one may be repeated. */
function someLetters(random: Random, size: number): string[] {
  const letters = random.some([...LOWER], random.integer(1, 2 * size + 2));
  return random.chance(0.5) ? letters : random.shuffle([...letters, random.pick(letters)]);
}

const isIsogram: Call<[string]> = {
  parameters: ['phrase'],
  answer,
  plain: [['isogram'], ['eleven']],
  kinds: {
    words: {
      rule: 'An isogram repeats no letter, in either case.',
      askedBy: [['Alphabet']],
      all: () => [...LOWER].flatMap((letter): [string][] => [[letter + letter], [letter + letter.toUpperCase()]]),
      draw: (random, size) => [
        someLetters(random, size)
          .map((letter) => inAnyCase(letter, random))
          .join(''),
      ],
    },
    phrases: {
      rule: 'Spaces and hyphens may be repeated.',
      askedBy: [['six-year-old'], ['Emily Jung Schwartzkopf']],
      draw: (random, size) => [
        someLetters(random, size).reduce((start, letter) => start + random.pick(['', '', ' ', '-']) + letter),
      ],
    },
  },
  sized: {
    'all different': {
      input: (size, random) => [random.some([...LOWER], size).join('')],
      unit: 'letters',
      sizes: [3, 26],
      growth: 'linear',
      excused: true,
    },
  },
};

export default { isIsogram } satisfies Description;
