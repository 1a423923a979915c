import type { Call, Description } from '../src/adapter/index.ts';
import { LONG_TEXT, LOWER, withInserted } from './shared/text.ts';

const isPangram: Call<[string]> = {
  parameters: ['sentence'],
  answer: (text) => new Set(text.toLowerCase().replace(/[^a-z]/g, '')).size === 26,
  plain: [['the quick brown fox jumps over the lazy dog'], ['five boxing wizards jump quickly at it']],
  kinds: {
    letters: {
      rule: 'A pangram has each of the 26 letters, in either case.',
      all: () =>
        [...LOWER].flatMap((letter) =>
          ['', letter.toUpperCase(), letter === 'e' ? 'A' : 'E'].map((other): [string] => [
            LOWER.replace(letter, other),
          ]),
        ),
    },
    'other characters': {
      rule: 'Digits and punctuation neither count as letters nor spoil a pangram.',
      askedBy: [['the 1 quick brown fox jumps over the 2 lazy dogs'], ['"Five quacking Zephyrs jolt my wax bed."']],
      draw(random, size) {
        const letters = LOWER.replace(random.pick(['', random.text(1, LOWER)]), '');
        return [
          [...random.text(random.integer(1, 1 + size / 3), " 07.,!?'-_:;([{@")].reduce(
            (text, other) => withInserted(text, other, random),
            letters,
          ),
        ];
      },
    },
  },
  sized: {
    'z at the end': {
      input: (size, random) => [`${random.text(size, `${LOWER.slice(0, 25)} `)}z`],
      ...LONG_TEXT,
      sizes: [64, 65_536],
    },
  },
};

export default { isPangram } satisfies Description;
