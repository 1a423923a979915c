import type { Call, Description, Random } from '../src/adapter/index.ts';

/** The exercise teaches methods that change an array along with those that do not, so either will do. */
function trick(
  rule: string,
  answer: (deck: number[]) => number[],
  deckLength = (random: Random, size: number): number => random.integer(1, size),
): Call<[number[]]> {
  const someCard = (random: Random): number => random.pick([2, 3, 10, random.integer(1, 10)]);
  return {
    parameters: ['deck'],
    answer,
    changesArguments: true,
    plain: [[[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]]],
    kinds: { decks: { rule, draw: (random, size) => [random.list(deckLength(random, size), () => someCard(random))] } },
  };
}

function sandwiched(deck: number[]): number[] {
  const middle = deck.length / 2;
  return [...deck.slice(1, middle), ...deck.slice(-1), ...deck.slice(0, 1), ...deck.slice(middle, -1)];
}

export default {
  seeingDouble: trick('Every card is doubled.', (deck) => deck.map((card) => 2 * card)),
  threeOfEachThree: {
    ...trick('Every 3 is replaced by three of them.', (deck) =>
      deck.flatMap((card) => (card === 3 ? [3, 3, 3] : card)),
    ),
    plain: [[[3, 10, 2, 8, 3, 4]]],
  },
  middleTwo: trick(
    'Of ten cards, only the middle two are left.',
    (deck) => deck.slice(4, 6),
    () => 10,
  ),
  sandwichTrick: trick(
    'In a deck of any even size, the two outer cards move to the middle, in reverse order.',
    sandwiched,
    (random, size) => 2 * random.integer(1, 1 + size / 2),
  ),
  twoIsSpecial: trick('Only the 2s are left.', (deck) => deck.filter((card) => card === 2)),
  perfectlyOrdered: trick('The cards are sorted as numbers.', (deck) => deck.toSorted((one, other) => one - other)),
  reorder: trick('The deck is reversed.', (deck) => deck.toReversed()),
} satisfies Description;
