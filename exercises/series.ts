import type { Call, Description } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';
import { DIGITS, LONG_TEXT } from './shared/text.ts';

const slices: Call<[string, number]> = {
  parameters: ['digits', 'length'],
  answer: (digits, length) =>
    length < 1 || length > digits.length
      ? null
      : range(0, digits.length - length).map((start) => digits.slice(start, start + length)),
  plain: [
    ['12', 1],
    ['9142', 2],
  ],
  kinds: {
    slices: {
      rule: 'Every run of so many adjacent digits is listed, in order.',
      draw: (random, size) => [random.text(size, random.pick([DIGITS, '001'])), random.integer(1, size)],
    },
    'slices that are too long': {
      rule: 'A slice cannot be longer than the series.',
      askedBy: [
        ['12345', 6],
        ['12345', 42],
      ],
      draw: (random, size) => [random.text(size, DIGITS), size + random.integer(1, 3)],
    },
  },
  sized: { 'long series': { input: (size, random) => [random.text(size, DIGITS), 5], ...LONG_TEXT, unit: 'digits' } },
};

export default { slices } satisfies Description;
