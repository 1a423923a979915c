import type { Call, Description, Random } from '../src/adapter/index.ts';
import { inAnyCase, nthWord } from './shared/text.ts';

function answer(subtitle: string): Record<string, number> {
  const counts = new Map<string, number>();
  for (const word of subtitle.toLowerCase().match(/[a-z\d]+(?:'[a-z\d]+)*/g) ?? [])
    counts.set(word, (counts.get(word) ?? 0) + 1);
  return Object.fromEntries(counts);
}

function subtitles(words: string[], separators: string[]): (random: Random, size: number) => [string] {
  return (random, size) => [
    random
      .list(random.integer(2, 2 + size / 2), () => inAnyCase(random.pick(words), random))
      .reduce((start, word) => start + random.pick(separators) + word),
  ];
}

const countWords: Call<[string]> = {
  parameters: ['subtitle'],
  answer,
  plain: [['word'], ['one fish two fish red fish blue fish']],
  kinds: {
    words: {
      rule: 'Words and numbers are counted whatever their case, and any whitespace separates them.',
      askedBy: [['go Go GO Stop stop'], ['one,\ntwo,\nthree'], [' multiple   whitespaces']],
      // A table that is an object already has a "constructor".
      draw: subtitles(['go', 'go', 'a', 'stop', '7', '100', 'constructor'], [' ', ' ', '  ', '\n', '\t']),
    },
    punctuation: {
      rule: 'Any punctuation separates words, save the apostrophe in a contraction.',
      askedBy: [['car: carpet as java: javascript!!&@$%^&'], ['one,two,three']],
      draw: subtitles(
        ['go', 'go', 'stop'],
        [', ', '. ', '! ', '? ', ': ', '; ', ',', '.', '!', '?', '... ', ' - ', ' (', ') ', ' "'],
      ),
    },
    apostrophes: {
      rule: 'An apostrophe belongs to a word only inside a contraction.',
      askedBy: [["Joe can't tell between 'large' and large."]],
      draw: subtitles(['go', "it's", "we're", "I'll", "'go'", "'it's'", "'a'", "'go on'"], [' ', ', ']),
    },
    'no words': { rule: 'A subtitle without words has nothing to count.', all: () => [[''], [' '], ['...']] },
  },
  sized: {
    'many different words': {
      input: (size, random) => [random.list(size, () => nthWord(random.integer(0, size))).join(' ')],
      unit: 'words',
      sizes: [16, 32_768],
      growth: 'linear',
      hint: 'One pass is enough, adding one to each word as it is met.',
    },
  },
};

export default { countWords } satisfies Description;
