import type { CallBinding, Caller } from '../../../src/adapter/index.ts';
import { constantsOf, ENUMS } from '../../shared/calls/enums.ts';
import { pascalCase } from '../../shared/calls/names.ts';
import { OBJECT_BINDINGS } from './object-bindings.ts';

function orError(code?: string, types?: CallBinding['types']): CallBinding {
  return { code, types, refusal: 'error' };
}

function triangleOf(kind: string): CallBinding {
  return {
    code: `KindFromSides($a, $b, $c) == ${kind}`,
    args: ([a, b, c]: [number, number, number]) => ({ a, b, c }),
    types: { a: 'float64', b: 'float64', c: 'float64' },
  };
}

function squareName(row: number, column: number): string {
  return `${'abcdefgh'[column]}${8 - row}`;
}

/**
 * By convention a call is a function with its name in Pascal case. Its types are `int`, `float64`, `string`, slices and
 * maps, as its examples suggest. `refusal` says that it returns a second value: an `error`, or `ok`.
 */
export const BINDINGS: Caller['bindings'] = {
  ...OBJECT_BINDINGS,
  'all-your-base': { calls: { rebase: orError('ConvertToBase($inputBase, $digits, $outputBase)') } },
  allergies: {
    calls: {
      allergicTo: { code: 'AllergicTo($score, $item)', types: { score: 'uint' } },
      list: { code: 'Allergies($score)', types: { score: 'uint' } },
    },
  },
  anagram: { calls: { findAnagrams: 'Detect($target, $candidates)' } },
  'armstrong-numbers': { calls: { isArmstrongNumber: 'IsNumber($number)' } },
  'atbash-cipher': { calls: { encode: 'Atbash($phrase)', decode: false } },
  'binary-search': {
    calls: { find: { code: 'SearchInts($items, $value)', answer: (index: number | null) => index ?? -1 } },
  },
  bob: { calls: { response: 'Hey($remark)' } },
  change: { calls: { findFewestCoins: orError('Change($coins, $target)') } },
  'collatz-conjecture': { calls: { steps: orError('CollatzConjecture($number)') } },
  'crypto-square': { calls: { ciphertext: 'Encode($text)' } },
  darts: { calls: { score: { types: { x: 'float64', y: 'float64' } } } },
  diamond: {
    calls: { rows: { ...orError('Gen($letter)', { letter: 'byte' }), answer: (rows: string[]) => rows.join('\n') } },
  },
  'difference-of-squares': { calls: { differenceOfSquares: 'Difference($number)' } },
  etl: { calls: { transform: { types: { legacy: 'map[int][]string' } } } },
  'flatten-array': { calls: { flatten: { types: { answer: '[]interface{}' } } } },
  grains: { calls: { square: orError() } },
  hamming: { calls: { distance: orError() } },
  'isbn-verifier': { calls: { isValid: 'IsValidISBN($isbn)' } },
  'largest-series-product': { calls: { largestProduct: orError('LargestSeriesProduct($digits, $span)') } },
  leap: { calls: { leapYear: 'IsLeapYear($year)' } },
  'matching-brackets': { calls: { isPaired: 'Bracket($text)' } },
  'nth-prime': [
    { when: /\bok :?= Nth\(/, calls: { prime: { code: 'Nth($number)', refusal: 'ok' } } },
    { calls: { prime: orError('Nth($number)') } },
  ],
  'nucleotide-count': {
    calls: { nucleotideCounts: orError('dna := DNA($strand)\ndna.Counts()', { answer: 'Histogram map[rune]int' }) },
  },
  'pascals-triangle': { calls: { rows: 'Triangle($count)' } },
  'perfect-numbers': {
    calls: {
      classify: {
        ...orError('Classify($number)', { number: 'int64' }),
        constants: constantsOf(ENUMS.classifications, (name) => `Classification${pascalCase(name)}`),
      },
    },
  },
  'phone-number': { calls: { clean: orError('Number($phrase)') } },
  'pig-latin': { calls: { translate: 'Sentence($phrase)' } },
  'prime-factors': { calls: { factors: { types: { number: 'int64', answer: '[]int64' } } } },
  'protein-translation': { calls: { proteins: orError('FromRNA($strand)') } },
  'pythagorean-triplet': { calls: { tripletsWithSum: { code: 'Sum($sum)', types: { answer: '[]Triplet' } } } },
  'queen-attack': {
    calls: {
      canAttack: {
        ...orError('CanQueenAttack($white, $black)'),
        args: (row: number, column: number, otherRow: number, otherColumn: number) => ({
          white: squareName(row, column),
          black: squareName(otherRow, otherColumn),
        }),
      },
      create: false,
    },
  },
  'rna-transcription': { calls: { toRna: 'ToRNA($dna)' } },
  'roman-numerals': { calls: { roman: orError('ToRomanNumeral($number)') } },
  'rotational-cipher': { calls: { rotate: 'RotationalCipher($text, $key)' } },
  'run-length-encoding': { calls: { encode: 'RunLengthEncode($text)', decode: 'RunLengthDecode($text)' } },
  say: { calls: { say: { types: { number: 'int64' }, refusal: 'ok' } } },
  'secret-handshake': { calls: { commands: { code: 'Handshake($number)', types: { number: 'uint' } } } },
  series: { calls: { slices: { code: 'All($length, $digits)', answer: (slices: string[] | null) => slices ?? [] } } },
  sieve: { calls: { primes: 'Sieve($limit)' } },
  'space-age': { calls: { age: { code: 'Age($seconds, $planet)', types: { seconds: 'float64', planet: 'Planet' } } } },
  'square-root': { calls: { squareRoot: orError() } },
  'sum-of-multiples': { calls: { sum: 'SumMultiples($limit, $factors...)' } },
  triangle: {
    calls: {
      equilateral: triangleOf('Equ'),
      // Here a triangle is of one kind only.
      isosceles: { ...triangleOf('Iso'), answer: (is: boolean, sides: number[]) => is && new Set(sides).size === 2 },
      scalene: triangleOf('Sca'),
    },
  },
  'word-count': { calls: { countWords: 'WordCount($subtitle)' } },
  wordy: { calls: { answer: { refusal: 'ok' } } },
};
