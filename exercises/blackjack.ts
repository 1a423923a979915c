import type { Call, Description } from '../src/adapter/index.ts';

type Turn = [one: string, two: string, dealer: string];

const NUMBER_CARDS = ['two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];
const CARDS = [...NUMBER_CARDS, 'jack', 'queen', 'king', 'ace'];

function pointsOf(card: string): number {
  if (card === 'ace') return 11;
  return CARDS.includes(card) ? Math.min(CARDS.indexOf(card) + 2, 10) : 0;
}

function decide(...[one, two, dealer]: Turn): string {
  const total = pointsOf(one) + pointsOf(two);
  if (total === 22) return 'P';
  if (total === 21) return pointsOf(dealer) < 10 ? 'W' : 'S';
  return total >= 17 || (total >= 12 && pointsOf(dealer) < 7) ? 'S' : 'H';
}

function turnsWith(least: number, most: number): Turn[] {
  return CARDS.flatMap((one) => CARDS.map((two) => ({ one, two, total: pointsOf(one) + pointsOf(two) })))
    .filter(({ total }) => total >= least && total <= most)
    .flatMap(({ one, two }) => CARDS.map((dealer): Turn => [one, two, dealer]));
}

const parseCard: Call<[string]> = {
  parameters: ['card'],
  answer: pointsOf,
  plain: [['ace'], ['two']],
  kinds: {
    cards: {
      rule: 'An ace is worth 11, a face card 10, a number card its number, and any other card 0.',
      all: () => [...CARDS, 'joker'].map((card) => [card]),
    },
  },
};

const firstTurn: Call<Turn> = {
  parameters: ['one', 'two', 'dealer'],
  answer: decide,
  plain: [
    ['ace', 'ace', 'jack'],
    ['ace', 'king', 'ace'],
  ],
  kinds: {
    'small hands': {
      rule: 'Hit on 11 or less, and stand on 17 to 20. From 12 to 16, hit only if the dealer has a 7 or higher.',
      all: () => turnsWith(4, 20),
    },
    'large hands': {
      rule: 'Two aces are split. A blackjack wins, but stands if the dealer has an ace or a card worth ten.',
      all: () => turnsWith(21, 22),
    },
  },
};

export default { parseCard, firstTurn } satisfies Description;
