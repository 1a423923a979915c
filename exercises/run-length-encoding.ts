import type { Call, Description, Random, Sized } from '../src/adapter/index.ts';
import { LOWER } from './shared/text.ts';

function encoded(text: string): string {
  return text.replace(/(.)\1+/g, (run, character: string) => run.length + character);
}

/** Runs of one, two and three digits, with zeros among them. */
function someRuns(random: Random, size: number): string {
  const lengths = [1, 1, 2, 3, 9, 10, 11, 20, 100, 105].slice(0, size + 2);
  return random
    .list(random.integer(1, 1 + size / 3), () => random.text(1, 'aabAZ ').repeat(random.pick(lengths)))
    .join('');
}

function manyRuns(random: Random, size: number): string {
  return random.list(size, (place) => LOWER.charAt(place % 26).repeat(random.integer(1, 4))).join('');
}

const MANY_RUNS = { unit: 'runs', sizes: [8, 32_768], growth: 'linear' } satisfies Partial<Sized<[string]>>;

const encode: Call<[string]> = {
  parameters: ['text'],
  answer: encoded,
  plain: [['XYZ'], ['AABBBCCCC']],
  kinds: {
    runs: {
      rule: 'A run becomes its length and its character, and a single character stays as it is.',
      all: () => [['']],
      draw: (random, size) => [someRuns(random, size)],
    },
  },
  sized: { encoding: { input: (size, random) => [manyRuns(random, size)], ...MANY_RUNS } },
};

const decode: Call<[string]> = {
  parameters: ['text'],
  answer: (text) => text.replace(/(\d+)(.)/g, (_, count: string, character: string) => character.repeat(Number(count))),
  plain: [['XYZ'], ['2A3B4C']],
  kinds: {
    runs: {
      rule: 'A number, of any length, is the count of the character after it.',
      draw: (random, size) => [encoded(someRuns(random, size))],
    },
  },
  sized: { decoding: { input: (size, random) => [encoded(manyRuns(random, size))], ...MANY_RUNS } },
};

export default { encode, decode } satisfies Description;
