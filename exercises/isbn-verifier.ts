import type { Call, Description, Random } from '../src/adapter/index.ts';
import { range, sum } from './shared/numbers.ts';
import { DIGITS } from './shared/text.ts';

/** The character that makes these weigh a multiple of 11, with weights that fall from `weight`. An X counts as ten. */
function checkCharacter(start: string, weight: number): string {
  const total = sum([...start].map((character, place) => (weight - place) * `${DIGITS}X`.indexOf(character)));
  return `${DIGITS}X`.charAt((11 - (((total % 11) + 11) % 11)) % 11);
}

function answer(isbn: string): boolean {
  const characters = isbn.replaceAll('-', '');
  return /^\d{9}[\dX]$/.test(characters) && characters[9] === checkCharacter(characters.slice(0, 9), 10);
}

function someIsbn(random: Random): string {
  const start = random.text(9, DIGITS);
  return start + checkCharacter(start, 10);
}

function maybeDashed(isbn: string, random: Random): [string] {
  return [random.chance(0.5) ? isbn : isbn.replace(/^(.)(...)(.....)(.)$/, '$1-$2-$3-$4')];
}

const isValid: Call<[string]> = {
  parameters: ['isbn'],
  answer,
  plain: [['3-598-21508-8'], ['3-598-21508-9'], ['359821507X']],
  kinds: {
    'ten characters': {
      rule: 'An ISBN is valid if its weighted sum is a multiple of 11, where a last X counts as ten.',
      draw: (random) =>
        maybeDashed(random.pick([someIsbn(random), random.text(9, DIGITS) + random.text(1, `${DIGITS}XXX`)]), random),
    },
    'other lengths': {
      rule: 'An ISBN has exactly ten characters besides its dashes.',
      askedBy: [['359821507'], ['3598215078X']],
      draw(random, size) {
        const start = random.text(random.pick([random.integer(1, Math.min(size, 8)), 8, 10, 11]), DIGITS);
        const weight = random.pick([10, start.length + 1]);
        return [
          random.pick([
            start + checkCharacter(start, weight),
            `${start}X`,
            someIsbn(random) + random.text(1, '0X5'),
            `0${someIsbn(random)}`,
          ]),
        ];
      },
    },
    'misplaced letters': {
      rule: 'The only letter allowed is an X, and only as the check character.',
      askedBy: [['3-598-21507-A'], ['3-598-2X507-9']],
      // Whatever a solution counts the X as, some check character suits it.
      all: () =>
        range(0, 8).flatMap((place) =>
          [...`${DIGITS}X`].map((check): [string] => [`${'X'.padStart(place + 1, '0').padEnd(9, '0')}${check}`]),
        ),
      draw(random) {
        const [place, isbn] = [random.integer(0, 8), someIsbn(random)];
        const withX = `${isbn.slice(0, place)}X${isbn.slice(place + 1, 9)}`;
        const letter = random.text(1, 'ABWYZ');
        const inserted = isbn.slice(0, place) + letter + isbn.slice(place);
        return maybeDashed(
          random.pick([
            withX + checkCharacter(withX, 10),
            isbn.replace(/0|X/, letter),
            isbn.slice(0, 9) + letter,
            inserted,
          ]),
          random,
        );
      },
    },
  },
};

export default { isValid } satisfies Description;
