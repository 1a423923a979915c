import type { Call, Description } from '../src/adapter/index.ts';
import { sum } from './shared/numbers.ts';

type Sides = [number[]];

/** The instructions leave open what a flat triangle is, such as 1, 1, 2. */
function triples(lengths: number[]): Sides[] {
  const all = lengths.flatMap((a) => lengths.flatMap((b) => lengths.map((c) => [a, b, c])));
  return all.filter((sides) => sides.includes(0) || sum(sides) !== 2 * Math.max(...sides)).map((sides) => [sides]);
}

function kindOfTriangle(differentSides: number[], plain: Sides[], rule: string): Call<Sides> {
  return {
    parameters: ['sides'],
    answer: (sides) =>
      Math.min(...sides) > 0 && sum(sides) >= 2 * Math.max(...sides) && differentSides.includes(new Set(sides).size),
    plain,
    kinds: {
      'whole sides': {
        rule: `${rule} No side may be longer than the other two together.`,
        all: () => triples([1, 2, 3, 4, 5, 9, 10]),
      },
      'sides of zero': {
        rule: 'Every side of a triangle is longer than 0.',
        all: () => triples([0, 1, 2]).filter(([sides]) => sides.includes(0)),
      },
      'fractional sides': {
        rule: 'A side need not be a whole number.',
        askedBy: [[[0.5, 0.5, 0.5]], [[0.5, 0.4, 0.6]]],
        all: () => triples([0.25, 0.5, 0.75, 1.5]),
      },
    },
  };
}

const equilateral = kindOfTriangle([1], [[[2, 2, 2]], [[2, 3, 2]]], 'An equilateral triangle has three equal sides.');
const isosceles = kindOfTriangle(
  [1, 2],
  [[[3, 4, 4]], [[4, 4, 4]], [[2, 3, 4]]],
  'An isosceles triangle has at least two equal sides.',
);
const scalene = kindOfTriangle([3], [[[5, 4, 6]], [[4, 4, 3]]], 'A scalene triangle has three different sides.');

export default { equilateral, isosceles, scalene } satisfies Description;
