import type { Caller } from '../../src/adapter/index.ts';
import { OBJECT_BINDINGS } from './object-bindings.ts';

type Counts = Record<string, number> | null;

const spacedCounts = (counts: Counts): string | null => counts && [...'ACGT'].map((letter) => counts[letter]).join(' ');
const listOf = (name: string, items: number[]): string => `new List(${items.length > 0 ? `$${name}` : ''})`;

/**
 * By convention a call is a function of the same name, and it refuses by throwing. The code sees what the exercise's
 * tests import. No line may start with a bracket, since TypeScript's tests have no semicolons.
 */
export const BINDINGS: Caller['bindings'] = {
  ...OBJECT_BINDINGS,
  acronym: { calls: { abbreviate: 'parse($phrase)' } },
  'all-your-base': { calls: { rebase: 'convert($digits, $inputBase, $outputBase)' }, off: ['leading zeros'] },
  bob: { calls: { response: 'hey($remark)' } },
  change: { calls: { findFewestCoins: 'new Change().calculate($coins, $target)' } },
  'crypto-square': { calls: { ciphertext: 'const crypto = new Crypto($text)\ncrypto.ciphertext' } },
  grains: {
    calls: { square: { code: 'square($square).toString()', answer: (grains: bigint | null) => grains && `${grains}` } },
  },
  hamming: { calls: { distance: 'compute($first, $second)' } },
  leap: { calls: { leapYear: 'isLeap($year)' } },
  'nucleotide-count': [
    {
      when: /NucleotideCounts\.parse/,
      calls: { nucleotideCounts: { code: 'NucleotideCounts.parse($strand)', answer: spacedCounts } },
    },
    { calls: { nucleotideCounts: { code: 'countNucleotides($strand)', answer: spacedCounts } } },
  ],
  'prime-factors': { calls: { factors: 'primeFactors($number)' } },
  'protein-translation': { calls: { proteins: 'translate($strand)' } },
  'pythagorean-triplet': {
    calls: { tripletsWithSum: 'triplets({ sum: $sum }).map((triplet) => triplet.toArray().sort((a, b) => a - b))' },
  },
  'resistor-color-duo': { calls: { value: 'decodedValue($colors)' } },
  'reverse-string': { calls: { reverse: 'reverseString($text)' } },
  'roman-numerals': { calls: { roman: 'toRoman($number)' } },
  'rotational-cipher': [
    { when: /RotationalCipher\.rotate/, calls: { rotate: 'RotationalCipher.rotate($text, $key)' } },
  ],
  'saddle-points': {
    calls: {
      saddlePoints: { answer: (points: [number, number][]) => points.map(([row, column]) => ({ row, column })) },
    },
  },
  say: [{ when: /new Say\(/, calls: { say: 'new Say().inEnglish($number)' } }],
  series: {
    calls: {
      slices: {
        code: 'const series = new Series($digits)\nseries.slices($length)',
        answer: (slices: string[] | null) => slices?.map((slice) => [...slice].map(Number)) ?? null,
      },
    },
  },
  'space-age': {
    calls: { age: { args: (planet: string, seconds: number) => ({ planet: planet.toLowerCase(), seconds }) } },
  },
  sublist: {
    calls: {
      sublist: {
        // The tests make an empty list without an argument.
        code: 'const list = (items) => (items.length > 0 ? new List(items) : new List())\nlist($one).compare(list($two))',
        shown: (one: number[], two: number[]) => `${listOf('one', one)}.compare(${listOf('two', two)})`,
        answer: (relation: string) => relation.toUpperCase(),
      },
    },
  },
};
