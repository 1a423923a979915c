import type { Call, Description } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';

type Point = [x: number, y: number];

const RINGS = [
  [1, 10],
  [5, 5],
  [10, 1],
] as const;

const score: Call<Point> = {
  parameters: ['x', 'y'],
  answer: (x, y) => RINGS.find(([radius]) => x * x + y * y <= radius * radius)?.[1] ?? 0,
  plain: [
    [-9, 9],
    [0, 10],
    [-5, 0],
    [0.7, 0.7],
  ],
  kinds: {
    points: {
      rule: 'The score depends on the distance from the centre: 10 up to 1, 5 up to 5, and 1 up to 10.',
      all: () => range(-11, 11).flatMap((x) => range(-11, 11).map((y): Point => [x, y])),
      // Quarters and sixteenths are exact in binary, so no point is on a line by rounding alone.
      draw(random, size) {
        const radius = random.pick([1, 5, 10]);
        const parts = size < 6 ? 4 : 16;
        const x = random.integer(-radius * parts, radius * parts);
        // Just inside a line or just outside it.
        const y = Math.floor(Math.sqrt((radius * parts) ** 2 - x * x)) + random.integer(-1, 1);
        return [x / parts, (random.chance(0.5) ? y : 0 - y) / parts];
      },
    },
  },
};

export default { score } satisfies Description;
