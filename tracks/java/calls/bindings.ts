import type { Binding, CallBinding, Caller } from '../../../src/adapter/index.ts';
import { ENUMS } from '../../shared/calls/enums.ts';
import { enumOf } from './literal.ts';
import { OBJECT_BINDINGS } from './object-bindings.ts';

const ALLERGENS = enumOf('Allergen', ENUMS.allergens);
const SQUARES = 'new DifferenceOfSquaresCalculator()';
const DART: CallBinding['types'] = { x: 'double', y: 'double' };
const PLANET_CASES = ENUMS.planets.map((planet) => `case "${planet}" -> age.on${planet}();`).join(' ');

function triplets(limit: string): Binding {
  const code = `PythagoreanTriplet.makeTripletsList()${limit}.thatSumTo($sum).build()`;
  return { calls: { tripletsWithSum: { code, types: { answer: 'List<PythagoreanTriplet>' } } } };
}

/**
 * By convention a call is a method of a class that is named after the exercise, and it refuses with an
 * `IllegalArgumentException`. Its types are `int`, `double`, `String`, `List` and `Map`, as its examples suggest.
 * An object in an answer is the list of its fields.
 */
export const BINDINGS: Caller['bindings'] = {
  ...OBJECT_BINDINGS,
  acronym: { calls: { abbreviate: 'new Acronym($phrase).get()' } },
  'all-your-base': {
    calls: {
      rebase: {
        code: 'new BaseConverter($inputBase, $digits).convertToBase($outputBase)',
        types: { digits: 'int[]', answer: 'int[]' },
      },
    },
  },
  allergies: {
    calls: {
      allergicTo: {
        code: 'new Allergies($score).isAllergicTo($item)',
        types: { item: 'Allergen' },
        constants: ALLERGENS,
      },
      list: { code: 'var allergies = new Allergies($score);\nallergies.getList()', constants: ALLERGENS },
    },
  },
  anagram: { calls: { findAnagrams: 'var detector = new Anagram($target);\ndetector.match($candidates)' } },
  'atbash-cipher': { calls: { encode: 'new Atbash().encode($phrase)', decode: 'new Atbash().decode($phrase)' } },
  'binary-search': {
    calls: {
      find: {
        code: 'var search = new BinarySearch($items);\nsearch.indexOf($value)',
        refusal: 'ValueNotFoundException',
      },
    },
  },
  bob: { calls: { response: 'new Bob().hey($remark)' } },
  change: { calls: { findFewestCoins: 'new ChangeCalculator($coins).computeMostEfficientChange($target)' } },
  'collatz-conjecture': { calls: { steps: 'new CollatzCalculator().computeStepCount($number)' } },
  'crypto-square': { calls: { ciphertext: 'new CryptoSquare($text).getCiphertext()' } },
  darts: [
    { when: /new Darts\([^)]/, calls: { score: { code: 'new Darts($x, $y).score()', types: DART } } },
    { calls: { score: { types: DART } } },
  ],
  diamond: { calls: { rows: { code: 'new DiamondPrinter().printToList($letter)', types: { letter: 'char' } } } },
  'difference-of-squares': {
    calls: {
      squareOfSum: `${SQUARES}.computeSquareOfSumTo($number)`,
      sumOfSquares: `${SQUARES}.computeSumOfSquaresTo($number)`,
      differenceOfSquares: `${SQUARES}.computeDifferenceOfSquares($number)`,
    },
  },
  etl: { calls: { transform: { types: { legacy: 'Map<Integer, List<String>>' } } } },
  'flatten-array': { calls: { flatten: 'new Flattener().flatten($items)' } },
  'flower-field': { calls: { annotate: 'new FlowerFieldBoard($garden).withNumbers()' } },
  grains: { calls: { square: { code: 'new Grains().grainsOnSquare($square)', types: { answer: 'BigInteger' } } } },
  hamming: { calls: { distance: 'var hamming = new Hamming($first, $second);\nhamming.getHammingDistance()' } },
  isogram: { calls: { isIsogram: 'new IsogramChecker().isIsogram($phrase)' } },
  'largest-series-product': {
    calls: {
      largestProduct: 'new LargestSeriesProductCalculator($digits).calculateLargestProductForSeriesLength($span)',
    },
  },
  leap: { calls: { leapYear: 'new Leap().isLeapYear($year)' } },
  luhn: { calls: { valid: 'new LuhnValidator().isValid($number)' } },
  'matching-brackets': { calls: { isPaired: 'new BracketChecker($text).areBracketsMatchedAndNestedCorrectly()' } },
  'nth-prime': { calls: { prime: 'new PrimeCalculator().nth($number)' } },
  'nucleotide-count': {
    calls: {
      nucleotideCounts: {
        code: 'var counter = new NucleotideCounter($strand);\ncounter.nucleotideCounts()',
        types: { answer: 'Map<Character, Integer>' },
      },
    },
  },
  pangram: { calls: { isPangram: 'new PangramChecker().isPangram($sentence)' } },
  'pascals-triangle': {
    calls: { rows: { code: 'new PascalsTriangleGenerator().generateTriangle($count)', types: { answer: 'int[][]' } } },
  },
  'perfect-numbers': {
    calls: {
      classify: {
        code: 'new NaturalNumber($number).getClassification()',
        constants: enumOf('Classification', ENUMS.classifications),
      },
    },
  },
  'phone-number': { calls: { clean: 'new PhoneNumber($phrase).getNumber()' } },
  'pig-latin': { calls: { translate: 'new PigLatinTranslator().translate($phrase)' } },
  'prime-factors': {
    calls: {
      factors: {
        code: 'new PrimeFactorsCalculator().calculatePrimeFactorsOf($number)',
        types: { number: 'long', answer: 'List<Long>' },
      },
    },
  },
  'protein-translation': { calls: { proteins: 'new ProteinTranslator().translate($strand)' } },
  'pythagorean-triplet': [
    { when: /makeTripletsList\(\)\s*\.thatSumTo\(\d+\)\s*\.build/, ...triplets('') },
    triplets('.withFactorsLessThanOrEqualTo($sum)'),
  ],
  raindrops: { calls: { convert: 'new RaindropConverter().convert($number)' } },
  'resistor-color-duo': { calls: { value: { types: { colors: 'String[]' } } } },
  'rna-transcription': { calls: { toRna: 'new RnaTranscription().transcribe($dna)' } },
  'roman-numerals': { calls: { roman: 'new RomanNumerals($number).getRomanNumeral()' } },
  'rotational-cipher': { calls: { rotate: 'new RotationalCipher($key).rotate($text)' } },
  'saddle-points': {
    calls: {
      saddlePoints: { code: 'new Matrix($grid).getSaddlePoints()', types: { answer: 'Set<MatrixCoordinate>' } },
    },
  },
  say: { calls: { say: { types: { number: 'long' } } } },
  'scrabble-score': { calls: { score: 'var scrabble = new Scrabble($word);\nscrabble.getScore()' } },
  'secret-handshake': {
    calls: {
      commands: {
        code: 'new HandshakeCalculator().calculateHandshake($number)',
        constants: enumOf('Signal', ENUMS.signals),
      },
    },
  },
  series: { calls: { slices: 'var series = new Series($digits);\nseries.slices($length)' } },
  sieve: { calls: { primes: 'var sieve = new Sieve($limit);\nsieve.getPrimes()' } },
  'space-age': {
    calls: {
      age: {
        code: `var age = new SpaceAge($seconds);\nswitch ($planet) { ${PLANET_CASES} default -> Double.NaN; }`,
        shown: (planet: string) => `var age = new SpaceAge($seconds);\nage.on${planet}()`,
        types: { seconds: 'long' },
      },
    },
  },
  sublist: {
    calls: {
      sublist: {
        code: 'new RelationshipComputer<>().computeRelationship($one, $two)',
        types: { one: 'List<Object>', two: 'List<Object>' },
        constants: enumOf('Relationship', ENUMS.comparisons),
      },
    },
  },
  'sum-of-multiples': {
    calls: {
      sum: {
        code: 'var multiples = new SumOfMultiples($limit, $factors);\nmultiples.getSum()',
        types: { factors: 'int[]' },
      },
    },
  },
  'word-count': { calls: { countWords: 'new WordCount().phrase($subtitle)' } },
  wordy: { calls: { answer: 'new WordProblemSolver().solve($question)' } },
  yacht: {
    calls: {
      score: {
        code: 'var yacht = new Yacht($dice, $category);\nyacht.score()',
        types: { dice: 'int[]', category: 'YachtCategory' },
        constants: enumOf('YachtCategory', ENUMS.yachtCategories),
      },
    },
  },
};
