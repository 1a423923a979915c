import type { Call, Description, Random } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';
import { inAnyCase, nthWord, WORDS } from './shared/text.ts';

type Words = [target: string, candidates: string[]];

function lettersOf(word: string): string {
  return [...word.toLowerCase()].sort().join('');
}

/** Candidates that are, or nearly are, the target's letters. None is there twice. */
function nearWords(random: Random, size: number): Words {
  const target = random.pick([random.pick(WORDS), random.text(random.integer(2, 2 + size / 3), 'abcde')]);
  const mixed = (): string[] => random.shuffle([...target]);
  const candidates = random.list(random.integer(1, 1 + size / 3), () => {
    const letter = random.pick([...target, ...'abe']);
    const others = [[...mixed(), letter], [...mixed().slice(1), letter], random.text(target.length, 'abcde').split('')];
    return random.pick([mixed(), mixed(), [...target], ...others]).join('');
  });
  return [target, [...new Set(candidates)]];
}

const findAnagrams: Call<Words> = {
  parameters: ['target', 'candidates'],
  answer: (target, candidates) =>
    candidates.filter((word) => word.toLowerCase() !== target.toLowerCase() && lettersOf(word) === lettersOf(target)),
  unordered: true,
  plain: [
    ['listen', ['enlists', 'google', 'inlets', 'banana']],
    ['good', ['dog', 'goody']],
  ],
  kinds: {
    'near misses': {
      rule: 'An anagram has each letter of the target exactly as often, and is not the target itself.',
      askedBy: [['tapper', ['patter']]],
      draw: nearWords,
    },
    'mixed case': {
      rule: 'Case does not matter, and the words are returned as they were given.',
      askedBy: [
        ['Orchestra', ['cashregister', 'Carthorse', 'radishes']],
        ['BANANA', ['Banana']],
      ],
      draw(random, size) {
        const [target, candidates] = nearWords(random, size);
        return [inAnyCase(target, random), candidates.map((word) => inAnyCase(word, random))];
      },
    },
  },
  sized: {
    'many candidates': {
      input: (size, random) => [
        'triangle',
        [
          ...new Set(
            range(1, size).map((place) =>
              place % 8 ? nthWord(26 ** 7 + place) : random.shuffle([...'triangle']).join(''),
            ),
          ),
        ],
      ],
      unit: 'candidates',
      sizes: [8, 16_384],
      growth: 'linear',
    },
  },
};

export default { findAnagrams } satisfies Description;
