import type { Call, Description } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';
import { DIGITS, LONG_TEXT, LOWER, prose, sentence } from './shared/text.ts';

function answer(text: string): string {
  const letters = text.toLowerCase().replace(/[^a-z\d]/g, '');
  const columns = Math.ceil(Math.sqrt(letters.length));
  const rows = range(0, Math.ceil(letters.length / columns) - 1);
  return range(0, columns - 1)
    .map((column) => rows.map((row) => letters[row * columns + column] ?? ' ').join(''))
    .join(' ');
}

const ciphertext: Call<[string]> = {
  parameters: ['text'],
  answer: (text) => (/[a-z\d]/i.test(text) ? answer(text) : ''),
  plain: [['A'], ['This is fun!']],
  kinds: {
    lengths: {
      rule: 'The rectangle is as square as possible, and each short chunk is padded with a space.',
      askedBy: [['Chill out.'], ['If man was meant to stay on the ground, god would have given us roots.']],
      all: () => range(1, 82).map((length) => [(LOWER + DIGITS).repeat(3).slice(0, length)]),
    },
    sentences: {
      rule: 'Spaces and punctuation are removed, and the rest is put in lower case.',
      askedBy: [['Chill out.'], ['@1,%!']],
      draw: (random, size) => [sentence(random, random.integer(1, size))],
    },
  },
  sized: { 'long text': { input: (size, random) => [prose(random, size)], ...LONG_TEXT } },
};

export default { ciphertext } satisfies Description;
