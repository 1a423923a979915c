import type { Call, Description, Random } from '../src/adapter/index.ts';
import { range, sum } from './shared/numbers.ts';
import { DIGITS, LONG_TEXT, withInserted } from './shared/text.ts';

function answer(text: string): boolean {
  const digits = text.replaceAll(' ', '');
  if (!/^\d{2,}$/.test(digits)) return false;
  const values = [...digits].reverse().map((digit, place) => Number(digit) * (1 + (place % 2)));
  return sum(values.map((value) => (value > 9 ? value - 9 : value))) % 10 === 0;
}

function validNumber(random: Random, length: number): string {
  const start = random.text(length - 1, DIGITS);
  return start + [...DIGITS].find((digit) => answer(start + digit));
}

function someNumber(random: Random, size: number): string {
  const length = random.integer(2, 2 * size);
  return random.chance(0.5) ? validNumber(random, length) : random.text(length, DIGITS);
}

const valid: Call<[string]> = {
  parameters: ['number'],
  answer,
  plain: [['059'], ['055 444 285'], ['055 444 286']],
  kinds: {
    digits: {
      rule: 'Every second digit from the right is doubled, less 9 if that is over 9, and the sum must divide by 10.',
      all: () => range(0, 99).map((number) => [String(number).padStart(2, '0')]),
      draw: (random, size) => [someNumber(random, size)],
    },
    spaces: {
      rule: 'Spaces are stripped first, and then one digit or none is not valid.',
      askedBy: [[' 0']],
      all: () => ['', ' ', '  ', '0 ', ' 0 ', '0 0'].map((text) => [text]),
      draw: (random, size) => [withInserted(withInserted(someNumber(random, size), ' ', random), ' ', random)],
    },
    'other characters': {
      rule: 'Any character but a digit or a space makes the number invalid.',
      askedBy: [['059a'], ['055-444-285'], ['055# 444$ 285']],
      draw(random, size) {
        const [number, other] = [validNumber(random, random.integer(2, 1 + size)), random.text(1, 'aZ-+.,:/_#!')];
        return [random.pick([withInserted(number, other, random), number.replace(/0|.$/, other)])];
      },
    },
  },
  sized: { 'long number': { input: (size, random) => [validNumber(random, size)], ...LONG_TEXT, unit: 'digits' } },
};

export default { valid } satisfies Description;
