import type { Call, Description } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';
import { LONG_TEXT, LOWER, prose, sentence, UPPER, withInserted } from './shared/text.ts';

function answer(text: string, key: number): string {
  return text.replace(/[a-z]/gi, (letter) => {
    const alphabet = LOWER.includes(letter) ? LOWER : UPPER;
    return alphabet.charAt((alphabet.indexOf(letter) + key) % 26);
  });
}

const rotate: Call<[string, number]> = {
  parameters: ['text', 'key'],
  answer,
  plain: [
    ['a', 1],
    ['O M G', 5],
    ['n', 13],
  ],
  kinds: {
    letters: {
      rule: 'Each letter moves on by the key, wraps around after z, and keeps its case.',
      all: () => range(0, 26).flatMap((key) => [...LOWER, ...UPPER].map((letter): [string, number] => [letter, key])),
    },
    sentences: {
      rule: 'Spaces, digits and punctuation stay as they are.',
      draw: (random, size) => [
        withInserted(sentence(random, random.integer(1, 1 + size / 3)), random.text(1, '09_@[`{/ '), random),
        random.integer(0, 26),
      ],
    },
  },
  sized: { 'long text': { input: (size, random) => [prose(random, size), 13], ...LONG_TEXT } },
};

export default { rotate } satisfies Description;
