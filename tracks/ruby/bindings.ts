import type { Caller } from '../../src/adapter/index.ts';
import { OBJECT_BINDINGS } from './object-bindings.ts';

type Point = [row: number, column: number];

const ANAGRAMS = 'detector = Anagram.new($target)\ndetector.match($candidates)';
const CLASSIFY = 'PerfectNumber.classify($number)';

/**
 * By convention a call is a method, in snake case, of the module named after the exercise, and it refuses with an
 * `ArgumentError`. A `refusal` is another class, or `nil`. An object is made on a line of its own, so that it is the
 * same object that is asked twice.
 */
export const BINDINGS: Caller['bindings'] = {
  ...OBJECT_BINDINGS,
  'all-your-base': { calls: { rebase: 'BaseConverter.convert($inputBase, $digits, $outputBase)' } },
  anagram: [
    { when: /\.sort\b/, calls: { findAnagrams: ANAGRAMS } },
    { calls: { findAnagrams: { code: ANAGRAMS, unordered: false } } },
  ],
  'armstrong-numbers': { calls: { isArmstrongNumber: 'ArmstrongNumbers.include?($number)' } },
  'atbash-cipher': { calls: { encode: 'Atbash.encode($phrase)', decode: 'Atbash.decode($phrase)' } },
  'binary-search': {
    calls: { find: { code: 'binary = BinarySearch.new($items)\nbinary.search_for($value)', refusal: 'nil' } },
  },
  bob: { calls: { response: 'Bob.hey($remark)' } },
  change: [
    {
      when: /ImpossibleCombinationError/,
      calls: {
        findFewestCoins: { code: 'Change.generate($coins, $target)', refusal: 'Change::ImpossibleCombinationError' },
      },
    },
    { calls: { findFewestCoins: 'Change.generate($coins, $target)' }, off: ['amounts that cannot be paid'] },
  ],
  'crypto-square': { calls: { ciphertext: 'crypto = Crypto.new($text)\ncrypto.ciphertext' } },
  darts: { calls: { score: 'Darts.new($x, $y).score' } },
  diamond: {
    calls: { rows: { code: 'Diamond.make_diamond($letter)', answer: (rows: string[]) => `${rows.join('\n')}\n` } },
  },
  etl: { calls: { transform: { code: 'ETL.transform($legacy)', types: { legacy: 'int keys' } } } },
  hamming: { calls: { distance: 'Hamming.compute($first, $second)' } },
  'isbn-verifier': { calls: { isValid: 'IsbnVerifier.valid?($isbn)' } },
  isogram: { calls: { isIsogram: 'Isogram.isogram?($phrase)' } },
  'largest-series-product': {
    calls: { largestProduct: 'series = Series.new($digits)\nseries.largest_product($span)' },
  },
  leap: { calls: { leapYear: 'Year.leap?($year)' } },
  luhn: { calls: { valid: 'Luhn.valid?($number)' } },
  'matching-brackets': { calls: { isPaired: 'Brackets.paired?($text)' } },
  'nth-prime': { calls: { prime: 'Prime.nth($number)' } },
  'nucleotide-count': { calls: { nucleotideCounts: 'dna = Nucleotide.from_dna($strand)\ndna.histogram' } },
  pangram: { calls: { isPangram: 'Pangram.pangram?($sentence)' } },
  'pascals-triangle': { calls: { rows: 'triangle = Triangle.new($count)\ntriangle.rows' } },
  'perfect-numbers': [
    { when: /RuntimeError/, calls: { classify: { code: CLASSIFY, refusal: 'RuntimeError' } } },
    { calls: { classify: CLASSIFY } },
  ],
  'phone-number': { calls: { clean: { refusal: 'nil' } } },
  'prime-factors': { calls: { factors: 'PrimeFactors.of($number)' } },
  'protein-translation': { calls: { proteins: { code: 'Translation.of_rna($strand)', refusal: 'InvalidCodonError' } } },
  'pythagorean-triplet': [{ when: /Triplet\.where/, calls: { tripletsWithSum: false } }],
  'reverse-string': { calls: { reverse: 'Reverser.reverse($text)' } },
  'rna-transcription': { calls: { toRna: 'Complement.of_dna($dna)' } },
  'roman-numerals': { calls: { roman: '$number.to_roman' } },
  'saddle-points': [
    {
      when: /Matrix\.new/,
      calls: {
        saddlePoints: {
          code: 'Matrix.new($text).saddle_points',
          args: (grid: number[][]) => ({ text: grid.map((row) => row.join(' ')).join('\n') }),
          answer: (points: Point[]) => points.map(([row, column]) => [row - 1, column - 1]),
          takes: (grid: number[][]) => grid.flat().length > 0,
        },
      },
    },
    {
      calls: {
        saddlePoints: {
          code: 'Grid.saddle_points($grid)',
          answer: (points: Point[]) => points.map(([row, column]) => ({ row, column })),
        },
      },
    },
  ],
  say: { calls: { say: 'say = Say.new($number)\nsay.in_english' } },
  'scrabble-score': { calls: { score: 'scrabble = Scrabble.new($word)\nscrabble.score' } },
  'secret-handshake': { calls: { commands: 'handshake = SecretHandshake.new($number)\nhandshake.commands' } },
  series: { calls: { slices: 'series = Series.new($digits)\nseries.slices($length)' } },
  sieve: { calls: { primes: 'sieve = Sieve.new($limit)\nsieve.primes' } },
  'sum-of-multiples': {
    calls: {
      sum: {
        code: 'multiples = SumOfMultiples.new(*$factors)\nmultiples.to($limit)',
        shown: (factors: number[]) => `multiples = SumOfMultiples.new(${factors.join(', ')})\nmultiples.to($limit)`,
      },
    },
  },
  'word-count': { calls: { countWords: 'phrase = Phrase.new($subtitle)\nphrase.word_count' } },
  wordy: { calls: { answer: 'problem = WordProblem.new($question)\nproblem.answer' } },
  yacht: { calls: { score: 'yacht = Yacht.new($dice, $category)\nyacht.score' } },
};
