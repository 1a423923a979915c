import type { Call, Description, Random } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';
import { DIGITS, LONG_TEXT, withInserted } from './shared/text.ts';

type Signal = [digits: string, span: number];

function answer(digits: string, span: number): number | null {
  if (span < 0 || span > digits.length || /\D/.test(digits)) return null;
  const productAt = (start: number): number =>
    [...digits.slice(start, start + span)].reduce((product, digit) => product * Number(digit), 1);
  return range(0, digits.length - span).reduce((largest, start) => Math.max(largest, productAt(start)), 0);
}

/** A span of at most nine keeps the product within 32 bits. */
function someSignal(random: Random, size: number): Signal {
  const digits = random.text(random.integer(1, 2 * size), random.pick([DIGITS, '0119']));
  return [digits, random.integer(1, Math.min(digits.length, 9))];
}

const largestProduct: Call<Signal> = {
  parameters: ['digits', 'span'],
  answer,
  plain: [
    ['29', 2],
    ['1027839564', 3],
  ],
  kinds: {
    signals: { rule: 'The answer is the largest product of so many adjacent digits.', draw: someSignal },
    'spans that are too long': {
      rule: 'A span cannot be longer than the input.',
      askedBy: [['123', 4]],
      draw: (random, size) => [random.text(size, DIGITS), size + random.integer(1, 3)],
    },
    'other characters': {
      rule: 'The input may hold only digits.',
      askedBy: [['1234a5', 2]],
      draw(random, size) {
        const [digits, span] = someSignal(random, size);
        return [withInserted(digits, random.text(1, 'az'), random), span];
      },
    },
  },
  sized: {
    'long signal': { input: (size, random) => [random.text(size, '123456789'), 6], ...LONG_TEXT, unit: 'digits' },
  },
};

export default { largestProduct } satisfies Description;
