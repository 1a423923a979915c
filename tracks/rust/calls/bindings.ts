import rnaTranscription from '../../../exercises/rna-transcription.ts';
import type { CallBinding, Caller, Value } from '../../../src/adapter/index.ts';
import { ENUMS } from '../../shared/calls/enums.ts';
import { variantsOf } from './literal.ts';
import { OBJECT_BINDINGS } from './object-bindings.ts';

function isUnsigned(...args: Value[]): boolean {
  return args.flat().every((value) => typeof value !== 'number' || value >= 0);
}

function orNone(code?: string): CallBinding {
  return { code, refusal: 'None' };
}

const PLANET_ARMS = ENUMS.planets.map((planet) => `"${planet}" => ${planet}::years_during(&duration)`).join(', ');

/**
 * By convention a call is a function with its name in snake case, and `&$name` passes a list as a slice. The compiler
 * infers the types of numbers. `refusal` says that it returns an `Option` (`None`) or a `Result` (`Err`), or that the
 * tests expect a `panic`.
 */
export const BINDINGS: Caller['bindings'] = {
  ...OBJECT_BINDINGS,
  'all-your-base': {
    calls: {
      rebase: { code: 'allyourbase::convert(&$digits, $inputBase, $outputBase)', refusal: 'Err', takes: isUnsigned },
    },
  },
  anagram: { calls: { findAnagrams: 'anagrams_for($target, &$candidates)' } },
  'binary-search': { calls: { find: orNone('find(&$items, $value)') } },
  bob: { calls: { response: 'reply($remark)' } },
  'collatz-conjecture': { calls: { steps: { ...orNone('collatz($number)'), takes: isUnsigned } } },
  'crypto-square': { calls: { ciphertext: 'encrypt($text)' } },
  diamond: { calls: { rows: { code: 'get_diamond($letter)', types: { letter: 'char' } } } },
  'difference-of-squares': { calls: { differenceOfSquares: 'difference($number)' } },
  etl: {
    calls: {
      transform: {
        code: 'transform(&$legacy)',
        types: { legacy: 'BTreeMap<{integer}, Vec<char>>', answer: 'BTreeMap<char, {integer}>' },
      },
    },
  },
  'flower-field': { calls: { annotate: 'annotate(&$garden)' } },
  grains: { calls: { square: { refusal: 'panic', takes: isUnsigned } } },
  hamming: { calls: { distance: orNone('hamming_distance($first, $second)') } },
  'isbn-verifier': { calls: { isValid: 'is_valid_isbn($isbn)' } },
  isogram: { calls: { isIsogram: 'check($phrase)' } },
  'largest-series-product': {
    calls: { largestProduct: { code: 'lsp($digits, $span)', refusal: 'Err', takes: isUnsigned } },
  },
  leap: { calls: { leapYear: 'is_leap_year($year)' } },
  luhn: { calls: { valid: 'is_valid($number)' } },
  'matching-brackets': { calls: { isPaired: 'brackets_are_balanced($text)' } },
  'nth-prime': { calls: { prime: { code: 'nth($index)', args: (number: number) => ({ index: number - 1 }) } } },
  'nucleotide-count': {
    calls: { nucleotideCounts: { refusal: 'Err', types: { answer: 'HashMap<char, {integer}>' } } },
  },
  'perfect-numbers': {
    calls: {
      classify: { refusal: 'None', takes: isUnsigned, constants: variantsOf('Classification', ENUMS.classifications) },
    },
  },
  'phone-number': { calls: { clean: orNone('number($phrase)') } },
  'protein-translation': [
    // The tests used to bring their own table of codons.
    { when: /\bof_rna\b/, calls: { proteins: false } },
    { calls: { proteins: orNone('translate($strand)') } },
  ],
  'pythagorean-triplet': {
    calls: { tripletsWithSum: { code: 'find($sum)', types: { answer: 'HashSet<[{integer}; 3]>' } } },
  },
  raindrops: { calls: { convert: 'raindrops($number)' } },
  // An `Rna` keeps its strand to itself, and can only be compared with another.
  'rna-transcription': {
    calls: {
      toRna: {
        code: 'Dna::new($dna).unwrap().into_rna().eq(&Rna::new($rna).unwrap())',
        args: (dna: string) => ({ dna, rna: rnaTranscription.toRna.answer(dna) }),
        answer: () => true,
      },
    },
  },
  'roman-numerals': { calls: { roman: 'Roman::from($number).to_string()' } },
  'saddle-points': {
    calls: {
      saddlePoints: {
        code: 'find_saddle_points(&$grid)',
        answer: (points: number[][]) => points.map((point) => point.map((place) => place - 1)),
        types: { answer: 'Vec<({integer}, {integer})>' },
      },
    },
  },
  say: { calls: { say: 'encode($number)' }, off: ['numbers out of range'] },
  'secret-handshake': { calls: { commands: 'actions($number)' } },
  series: {
    calls: {
      slices: {
        code: 'series($digits, $length)',
        answer: (slices: string[] | null) => slices ?? [],
        takes: (_: string, length: number) => length > 0,
      },
    },
  },
  sieve: { calls: { primes: 'primes_up_to($limit)' } },
  'space-age': {
    calls: {
      age: {
        code: `let duration = Duration::from($seconds);\nmatch $planet { ${PLANET_ARMS}, _ => unreachable!() }`,
        shown: (planet: string) => `${planet}::years_during(&Duration::from($seconds))`,
      },
    },
  },
  sublist: {
    calls: { sublist: { code: 'sublist(&$one, &$two)', constants: variantsOf('Comparison', ENUMS.comparisons) } },
  },
  'sum-of-multiples': { calls: { sum: 'sum_of_multiples($limit, &$factors)' } },
  'word-count': { calls: { countWords: 'word_count($subtitle)' } },
  wordy: { calls: { answer: orNone() } },
  yacht: {
    calls: { score: { types: { dice: '[{integer}; 5]' }, constants: variantsOf('Category', ENUMS.yachtCategories) } },
  },
};
