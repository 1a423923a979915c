import type { Call, Description } from '../src/adapter/index.ts';

/** Real words of each shape that the rules tell apart, and of some on which two rules meet. */
const SAMPLES = {
  vowels: 'a end ink oak use equip eye aqua xrays ytterbium',
  consonants: 'be dog hat zip xi stop three string twelfth yes year yak qi',
  qu: 'quit quay squid squeak banquet unique request sequel conquer',
  y: 'by cry sky gym myth type spy shyly crypt lynx system baby toy day syzygy python',
};

function translateWord(word: string): string {
  if (/^([aeiou]|xr|yt)/.test(word)) return `${word}ay`;
  const moved = /^y?[^aeiouy]*?qu|^.[^aeiouy]*/.exec(word)?.[0] ?? '';
  return `${word.slice(moved.length)}${moved}ay`;
}

function wordsOf(...lists: string[]): [string][] {
  return lists.flatMap((list) => list.split(' ')).map((word) => [word]);
}

const translate: Call<[string]> = {
  parameters: ['phrase'],
  answer: (phrase) => phrase.split(' ').map(translateWord).join(' '),
  plain: [['apple'], ['pig'], ['chair']],
  kinds: {
    vowels: {
      rule: 'A word that starts with a vowel, "xr" or "yt" only gets "ay".',
      askedBy: [['xray'], ['yttria']],
      all: () => wordsOf(SAMPLES.vowels),
    },
    consonants: {
      rule: 'All the consonants before the first vowel move to the end.',
      askedBy: [['thrush'], ['yellow'], ['qat'], ['my']],
      all: () =>
        wordsOf(
          SAMPLES.consonants,
          'can fan gap jam kid lip man nut pen run sun ten van win blue flag plan skin snow swim tree what splash scream',
        ),
    },
    qu: {
      rule: 'A "qu" moves with the consonants before it, but only at the start of a word.',
      askedBy: [['queen'], ['square']],
      all: () => wordsOf(SAMPLES.qu),
    },
    y: {
      rule: 'A "y" after the first consonants counts as a vowel.',
      askedBy: [['rhythm'], ['my']],
      all: () => wordsOf(SAMPLES.y),
    },
    phrases: {
      rule: 'Each word of a phrase is translated by itself.',
      askedBy: [['quick fast run']],
      draw: (random, size) => [
        random
          .list(random.integer(2, 2 + size / 4), () =>
            random.pick(['apple', 'ear', 'pig', 'chair', 'queen', 'square', 'run']),
          )
          .join(' '),
      ],
    },
  },
  sized: {
    'long phrase': {
      input: (size, random) => [
        random.list(size, () => random.pick(['apple', 'pig', 'chair', 'square', 'rhythm'])).join(' '),
      ],
      unit: 'words',
      sizes: [4, 16_384],
      growth: 'linear',
    },
  },
};

export default { translate } satisfies Description;
