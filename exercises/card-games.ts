import type { Call, Description, Random, Value } from '../src/adapter/index.ts';
import { sum } from './shared/numbers.ts';

function mean(cards: number[]): number {
  return sum(cards) / cards.length;
}

/** Of odd length, and sorted so that its middle card is its median. Low cards make equal averages common. */
function someHand(random: Random, size: number): [number[]] {
  return [random.list(1 + 2 * random.integer(1, 1 + size / 6), () => random.integer(1, 5)).sort()];
}

function ofHand(answer: (hand: number[]) => Value, plain: number[][], rule: string, draw = someHand): Call<[number[]]> {
  return { parameters: ['hand'], answer, plain: plain.map((hand) => [hand]), kinds: { hands: { rule, draw } } };
}

const cardAverage: Call<[number[]]> = {
  ...ofHand(mean, [[5, 6, 7]], 'The average is the sum of the cards over their number.'),
  tolerance: 1e-9,
};

const approxAverageIsAverage = ofHand(
  (hand) => [mean([hand[0] ?? 0, hand.at(-1) ?? 0]), hand[(hand.length - 1) / 2]].includes(mean(hand)),
  [
    [1, 2, 3],
    [1, 2, 3, 5, 9],
  ],
  'Either the average of the first and last card, or the middle card, equals the real average.',
);

const averageEvenIsAverageOdd = ofHand(
  (hand) => mean(hand.filter((_, place) => place % 2 === 0)) === mean(hand.filter((_, place) => place % 2 === 1)),
  [
    [1, 2, 3],
    [1, 2, 3, 4],
  ],
  'The cards at even positions are compared with those at odd positions.',
  (random, size) => [random.list(random.integer(2, 2 + size / 3), () => random.integer(1, 4))],
);

const maybeDoubleLast: Call<[number[]]> = {
  ...ofHand(
    (hand) => (hand.at(-1) === 11 ? hand.with(-1, 22) : hand),
    [
      [5, 9, 11],
      [5, 9, 10],
    ],
    'Only a Jack that is the last card is doubled.',
    (random, size) => [random.list(random.integer(1, 1 + size / 3), () => random.pick([5, 10, 11, 11, 12]))],
  ),
  changesArguments: true,
};

export default { cardAverage, approxAverageIsAverage, averageEvenIsAverageOdd, maybeDoubleLast } satisfies Description;
