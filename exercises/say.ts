import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber } from './shared/numbers.ts';
import { DIGITS } from './shared/text.ts';

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = [
  [1e9, 'billion'],
  [1e6, 'million'],
  [1e3, 'thousand'],
  [100, 'hundred'],
] as const;

function inWords(number: number): string {
  const [scale, name] = SCALES.find(([least]) => number >= least) ?? [10];
  if (number < 20) return SMALL[number] ?? '';
  const [count, rest] = [Math.floor(number / scale), number % scale];
  const start = name ? `${inWords(count)} ${name}` : (TENS[count - 2] ?? '');
  return rest === 0 ? start : start + (name ? ' ' : '-') + inWords(rest);
}

const say: Call<[number]> = {
  parameters: ['number'],
  answer: (number) => (number >= 0 && number < 1e12 ? inWords(number) : null),
  plain: [[0], [22], [1234]],
  kinds: {
    'small numbers': { rule: 'A number is spelled as it is said in English.', all: () => eachNumber(0, 1120) },
    'large numbers': {
      rule: 'Each group of three digits is said with its scale, and a group of zeros is not said.',
      draw: (random, size) => [
        Number(
          random
            .list(random.integer(2, 2 + size / 6), () =>
              random.pick(['000', '000', '001', '010', '012', '100', '999', random.text(3, DIGITS)]),
            )
            .join(''),
        ),
      ],
    },
    'numbers out of range': {
      rule: 'Only the numbers from 0 to 999,999,999,999 are said.',
      askedBy: [[-1], [1e12]],
      all: () => [[-2], [-100], [1e12 + 1], [2e12]],
    },
  },
};

export default { say } satisfies Description;
