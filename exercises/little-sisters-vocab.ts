import type { Call, Description } from '../src/adapter/index.ts';

// Roots that start or end with the letters of "ness", or have an "i" or a "y" of their own.
const ROOTS = 'sad dark kind sick neat even close keen open careless tidy silly icy lazy shiny windy'.split(' ');

const removeSuffixNess: Call<[string]> = {
  parameters: ['word'],
  answer: (word) => word.slice(0, -4).replace(/i$/, 'y'),
  plain: [['heaviness'], ['sadness']],
  kinds: {
    words: {
      rule: 'Only the final "ness" is removed, and an "i" before it becomes a "y" again.',
      all: () => ROOTS.map((root) => [`${root.replace(/y$/, 'i')}ness`]),
    },
  },
};

const adjectiveToVerb: Call<[string, number]> = {
  parameters: ['sentence', 'index'],
  answer: (text, index) => `${text.split(' ').at(index)?.replace('.', '')}en`,
  plain: [
    ['I need to make that bright.', -1],
    ['It got dark as the sun set.', 2],
  ],
  kinds: {
    sentences: {
      rule: 'The word at the index gets "en", without the full stop that may follow it.',
      all: () => [
        ['It is dark.', 2],
        ['It is dark.', -1],
        ['A soft rug.', 1],
        ['A soft rug.', -2],
        ['It got dark here.', -2],
        ['The tea is too sweet.', 4],
      ],
    },
  },
};

export default { removeSuffixNess, adjectiveToVerb } satisfies Description;
