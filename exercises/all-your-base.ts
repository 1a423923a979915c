import type { Call, Description, Random } from '../src/adapter/index.ts';

type Conversion = [inputBase: number, digits: number[], outputBase: number];

function answer(inputBase: number, digits: number[], outputBase: number): number[] | null {
  if (inputBase < 2 || outputBase < 2 || digits.some((digit) => digit < 0 || digit >= inputBase)) return null;
  const converted: number[] = [];
  let rest = digits.reduce((value, digit) => value * inputBase + digit, 0);
  for (; rest > 0; rest = Math.floor(rest / outputBase)) converted.unshift(rest % outputBase);
  return converted.length > 0 ? converted : [0];
}

/** Below 2 ** 31, and without a leading zero. */
function someNumber(random: Random, size: number): Conversion {
  const someBase = (): number => random.pick([2, 10, random.integer(2, 16), random.integer(2, 100)]);
  const [inputBase, outputBase] = [someBase(), someBase()];
  const power = outputBase ** random.integer(1, Math.min(size, 30 / Math.log2(outputBase)));
  const value = random.pick([power, power - 1, random.integer(1, 5 ** size)]);
  return [inputBase, answer(10, [...String(value)].map(Number), inputBase) ?? [], outputBase];
}

const rebase: Call<Conversion> = {
  parameters: ['inputBase', 'digits', 'outputBase'],
  answer,
  plain: [
    [2, [1, 0, 1], 10],
    [10, [4, 2], 2],
    [3, [1, 1, 2, 0], 16],
  ],
  kinds: {
    numbers: { rule: 'The digits in the new base stand for the same number.', draw: someNumber },
    'leading zeros': {
      rule: 'Leading zeros do not change a number, and zero is the one digit 0.',
      askedBy: [
        [10, [0, 0, 0], 2],
        [7, [0, 6, 0], 10],
      ],
      draw(random, size) {
        const [inputBase, digits, outputBase] = someNumber(random, size);
        return [inputBase, [...random.list(random.integer(1, 3), () => 0), ...random.pick([digits, []])], outputBase];
      },
    },
    'digits out of range': {
      rule: 'Every digit must be less than its base.',
      askedBy: [[2, [1, 2, 1, 0, 1, 0], 10]],
      draw(random, size) {
        const [inputBase, digits, outputBase] = someNumber(random, size);
        return [
          inputBase,
          digits.with(random.integer(0, digits.length - 1), inputBase + random.integer(0, 2)),
          outputBase,
        ];
      },
    },
    'bases below two': {
      rule: 'A base is 2 or more.',
      askedBy: [
        [1, [0], 10],
        [2, [1, 0, 1, 0, 1, 0], 1],
        [10, [7], 0],
      ],
      all: () =>
        [0, 1].flatMap((base): Conversion[] => [
          [2, [1], base],
          [10, [0], base],
          [base, [0], 2],
        ]),
    },
  },
};

export default { rebase } satisfies Description;
