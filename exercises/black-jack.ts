import type { Call, Description, Value } from '../src/adapter/index.ts';
import { sum } from './shared/numbers.ts';

type Hand = [one: string, two: string];

const CARDS = ['2', '3', '4', '5', '6', '7', '8', '9', '10', 'J', 'Q', 'K', 'A'];

function pointsOf(card: string): number {
  return card === 'A' ? 1 : Number(card) || 10;
}

function ofTwoCards(answer: (...hand: Hand) => Value, plain: Hand, rule: string): Call<Hand> {
  const all = (): Hand[] => CARDS.flatMap((one) => CARDS.map((two): Hand => [one, two]));
  return { parameters: ['one', 'two'], answer, plain: [plain], kinds: { hands: { rule, all } } };
}

const valueOfCard: Call<[string]> = {
  parameters: ['card'],
  answer: pointsOf,
  plain: [['K'], ['A']],
  kinds: {
    cards: {
      rule: 'A face card is worth 10, an ace 1, and any other card its number.',
      all: () => CARDS.map((card) => [card]),
    },
  },
};

const higherCard = ofTwoCards(
  (one, two) => (pointsOf(one) === pointsOf(two) ? [one, two] : pointsOf(one) > pointsOf(two) ? one : two),
  ['4', '6'],
  'The card of the higher value is returned, or both if their values are equal.',
);

const valueOfAce = ofTwoCards(
  (...hand) => (hand.includes('A') || sum(hand.map(pointsOf)) > 10 ? 1 : 11),
  ['7', '3'],
  'The new ace is worth 11, unless the hand has an ace already or would go over 21.',
);

const isBlackjack = ofTwoCards(
  (...hand) => hand.includes('A') && hand.some((card) => pointsOf(card) === 10),
  ['A', 'K'],
  'A blackjack is an ace and a card worth ten, in either order.',
);

const canSplitPairs = ofTwoCards(
  (one, two) => pointsOf(one) === pointsOf(two),
  ['Q', 'K'],
  'Two cards of the same value can be split.',
);

const canDoubleDown = ofTwoCards(
  (...hand) => [9, 10, 11].includes(sum(hand.map(pointsOf))),
  ['A', '9'],
  'A hand that totals 9, 10 or 11 can be doubled down.',
);

export default { valueOfCard, higherCard, valueOfAce, isBlackjack, canSplitPairs, canDoubleDown } satisfies Description;
