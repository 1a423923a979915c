import type { Call, Description, Random } from '../src/adapter/index.ts';
import { DIGITS } from './shared/text.ts';

const FORMATS = ['##########', '###-###-####', '###.###.####', '(###) ###-####', '### ### ####'];

function answer(text: string): string | null {
  if (/[^\d\s().+-]/.test(text)) return null;
  return /^1?([2-9]\d\d[2-9]\d{6})$/.exec(text.replace(/\D/g, ''))?.[1] ?? null;
}

function someDigits(random: Random): string {
  return [2, 6].map((length) => random.text(1, '23456789') + random.text(length, DIGITS)).join('');
}

function formatted(digits: string, random: Random, prefixes: string[] = ['', '', '1', '1 ', '+1 ']): [string] {
  const left = [...digits];
  return [random.pick(prefixes) + random.pick(FORMATS).replace(/#/g, () => left.shift() ?? '') + left.join('')];
}

const clean: Call<[string]> = {
  parameters: ['phrase'],
  answer,
  plain: [['(223) 456-7890'], ['223.456.7890'], ['12234567890']],
  kinds: {
    'valid numbers': {
      rule: 'Punctuation and the country code 1 are removed.',
      draw: (random) => formatted(someDigits(random), random),
    },
    'invalid codes': {
      rule: 'Neither the area code nor the exchange code starts with 0 or 1.',
      askedBy: [['(023) 456-7890'], ['(223) 156-7890'], ['1 (123) 456-7890']],
      draw: (random) =>
        formatted([...someDigits(random)].with(random.pick([0, 3]), random.text(1, '01')).join(''), random),
    },
    'wrong lengths': {
      rule: 'A number has ten digits, or eleven of which the first is 1.',
      askedBy: [['123456789'], ['22234567890'], ['321234567890']],
      draw(random) {
        const digits = someDigits(random);
        return random.pick([
          formatted(digits, random, ['0', '2', '+9 ', '11', '+44 ']),
          [digits.slice(0, random.integer(1, 9))],
          [`1${digits}5`],
        ]);
      },
    },
  },
};

export default { clean } satisfies Description;
