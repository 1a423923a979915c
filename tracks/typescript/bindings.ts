import type { Caller, Value } from '../../src/adapter/index.ts';
import { BINDINGS as JAVASCRIPT } from '../javascript/bindings.ts';
import { circularBuffer, SCHOOL_BY_GRADE } from '../javascript/object-bindings.ts';
import { literal } from '../shared/jest/literal.ts';

/** Each argument takes room on the stack, again in each function that the solution spreads them into. */
const MAX_ARGUMENTS = 16_384;
const CATEGORIES = [
  ...['ones', 'twos', 'threes', 'fours', 'fives', 'sixes'],
  ...['full house', 'four of a kind', 'little straight', 'big straight', 'choice', 'yacht'],
];

const spread = (items: Value[]): string => literal(items, {}).slice(1, -1);

/** JavaScript's bindings hold, except for these exercises. An empty binding brings back the convention. */
export const BINDINGS: Caller['bindings'] = {
  ...JAVASCRIPT,
  anagram: {
    calls: {
      findAnagrams: {
        code: 'const subject = new Anagram($target)\nsubject.matches(...$candidates)',
        shown: (_: string, words: string[]) =>
          `const subject = new Anagram($target)\nsubject.matches(${spread(words)})`,
        takes: (_: string, words: string[]) => words.length <= MAX_ARGUMENTS,
      },
    },
  },
  change: {},
  'circular-buffer': circularBuffer('CircularBuffer<string>'),
  diamond: { calls: { rows: { code: 'makeDiamond($letter)', answer: (rows: string[]) => `${rows.join('\n')}\n` } } },
  'flatten-array': { calls: { flatten: { types: { items: 'undefined for null' } } } },
  'grade-school': SCHOOL_BY_GRADE,
  grains: { calls: { square: { types: { answer: 'bigint' } } } },
  'nth-prime': { calls: { prime: 'nth($number)' } },
  'nucleotide-count': {},
  'pascals-triangle': { calls: { rows: { code: 'new Triangle($count).rows', takes: (count: number) => count > 0 } } },
  'prime-factors': { calls: { factors: 'calculatePrimeFactors($number)' } },
  'reverse-string': {},
  say: { calls: { say: 'sayInEnglish($number)' } },
  sublist: {
    calls: {
      sublist: {
        code: 'new List(...$one).compare(new List(...$two))',
        shown: (one: number[], two: number[]) => `new List(${spread(one)}).compare(new List(${spread(two)}))`,
        takes: (one: number[], two: number[]) => Math.max(one.length, two.length) <= MAX_ARGUMENTS,
      },
    },
  },
  'word-count': { calls: { countWords: { code: 'count($subtitle)', types: { answer: 'Map' } } } },
  yacht: {
    calls: {
      score: {
        constants: Object.fromEntries(
          CATEGORIES.map((name) => [name, `Category.${name.toUpperCase().replaceAll(' ', '_')}`]),
        ),
      },
    },
  },
};
