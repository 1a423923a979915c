import type { Call, Description, Random } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';
import { allTexts, withInserted } from './shared/text.ts';

const [OPENING, CLOSING] = ['([{', ')]}'];

function answer(text: string): boolean {
  const awaited: string[] = [];
  for (const character of text) {
    if (OPENING.includes(character)) awaited.push(CLOSING.charAt(OPENING.indexOf(character)));
    else if (CLOSING.includes(character) && awaited.pop() !== character) return false;
  }
  return awaited.length === 0;
}

/** Balanced, or one slip away from it. */
function someBrackets(random: Random, size: number): string {
  const pairs = random.list(random.integer(1, size), () => random.pick(['()', '[]', '{}']));
  const balanced = pairs.reduce((text, pair) => withInserted(text, pair, random));
  const place = random.integer(0, balanced.length - 1);
  const without = balanced.slice(0, place) + balanced.slice(place + 1);
  return random.pick([
    balanced,
    balanced,
    without,
    withInserted(without, balanced.charAt(place), random),
    withInserted(without, random.text(1, OPENING + CLOSING), random),
  ]);
}

const isPaired: Call<[string]> = {
  parameters: ['text'],
  answer,
  plain: [['[]'], ['[['], ['{[]}'], ['[({]})']],
  kinds: {
    brackets: {
      rule: 'Each bracket is closed by its own kind, the innermost first.',
      all: () =>
        range(1, 4)
          .flatMap((length) => allTexts(length, '()[]'))
          .map((text) => [text]),
      draw: (random, size) => [someBrackets(random, size)],
    },
    'other characters': {
      rule: 'Any other character is ignored.',
      askedBy: [['(((185 + 223.85) * 15) - 543)/2']],
      draw: (random, size) => [
        [...random.text(random.integer(1, 3), 'aZ1 <>|\\"^,?')].reduce(
          (text, other) => withInserted(text, other, random),
          random.chance(0.1) ? '' : someBrackets(random, size),
        ),
      ],
    },
  },
  sized: {
    'deep nesting': {
      input(size, random) {
        const opening = random.text(Math.ceil(size / 2), OPENING);
        return [
          opening +
            [...opening]
              .reverse()
              .map((bracket) => CLOSING[OPENING.indexOf(bracket)])
              .join(''),
        ];
      },
      unit: 'brackets',
      sizes: [16, 65_536],
      growth: 'linear',
      hint: 'One pass is enough, with a stack of the brackets that are still open.',
    },
  },
};

export default { isPaired } satisfies Description;
