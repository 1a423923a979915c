import type { Call, Description, Random } from '../src/adapter/index.ts';
import { capitalised, inAnyCase, WORDS } from './shared/text.ts';

/** Hyphens part words as spaces do, and all other punctuation is dropped. */
function answer(phrase: string): string {
  const words = phrase.replace(/[^A-Za-z\s-]/g, '').split(/[\s-]+/);
  return words.map((word) => word.charAt(0).toUpperCase()).join('');
}

function someWords(random: Random, size: number): string[] {
  return random.list(random.integer(2, 2 + size / 2), () => capitalised(random.pick(WORDS.slice(1))));
}

/** A phrase in which one word is dressed up. */
function withOne(random: Random, size: number, dress: (word: string) => string): [string] {
  const words = someWords(random, size);
  const chosen = random.integer(0, words.length - 1);
  return [words.map((word, index) => (index === chosen ? dress(word) : word)).join(' ')];
}

const abbreviate: Call<[string]> = {
  parameters: ['phrase'],
  answer,
  plain: [['Portable Network Graphics'], ['Ruby on Rails']],
  kinds: {
    words: {
      rule: 'An acronym has the first letter of each word, as a capital.',
      askedBy: [['GNU Image Manipulation Program']],
      draw: (random, size) => [
        random.list(random.integer(1, size), () => inAnyCase(random.pick(WORDS), random)).join(' '),
      ],
    },
    hyphens: {
      rule: 'A hyphen separates words, as a space does.',
      askedBy: [['Complementary metal-oxide semiconductor'], ['Something - I made up from thin air']],
      draw: (random, size) => [
        someWords(random, size).reduce((phrase, word) => phrase + random.pick([' ', '-', ' - ']) + word),
      ],
    },
    punctuation: {
      rule: 'All punctuation but the hyphen is left out.',
      askedBy: [['First In, First Out'], ['The Road _Not_ Taken']],
      draw: (random, size) =>
        withOne(random, size, (word) =>
          random.pick([`(${word})`, `"${word}"`, `_${word}_`, word + random.text(1, ',.!?:;')]),
        ),
    },
    apostrophes: {
      rule: 'An apostrophe does not start a new word.',
      askedBy: [["Halley's Comet"]],
      draw: (random, size) => withOne(random, size, () => random.pick(["Don't", "We're", "I'll", "Cat's"])),
    },
  },
  sized: {
    'long phrase': {
      input: (size, random) => [random.list(size, () => capitalised(random.pick(WORDS))).join(' ')],
      unit: 'words',
      sizes: [8, 65_536],
      growth: 'linear',
    },
  },
};

export default { abbreviate } satisfies Description;
