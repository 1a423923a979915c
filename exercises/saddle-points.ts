import type { Call, Description, Random } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';

/** Each point is its row and its column, counted from 1. */
function answer(grid: number[][]): number[][] {
  const lowest = (grid[0] ?? []).map((_, column) => Math.min(...grid.map((heights) => heights[column] ?? 0)));
  return grid.flatMap((heights, row) => {
    const highest = Math.max(...heights);
    return heights.flatMap((height, column) =>
      height === highest && height === lowest[column] ? [[row + 1, column + 1]] : [],
    );
  });
}

function someGrid(random: Random, rows: number, columns: number, heights: number[]): [number[][]] {
  return [random.list(rows, () => random.list(columns, () => random.pick(heights)))];
}

const saddlePoints: Call<[number[][]]> = {
  parameters: ['grid'],
  answer,
  unordered: true,
  plain: [
    [
      [
        [9, 8, 7],
        [5, 3, 2],
        [6, 6, 7],
      ],
    ],
    [
      [
        [4, 5, 4],
        [3, 5, 5],
        [1, 5, 4],
      ],
    ],
  ],
  kinds: {
    grids: {
      rule: 'A good tree is the tallest in its row and the shortest in its column, ties included.',
      askedBy: [
        [
          [
            [3, 1, 3],
            [3, 2, 4],
          ],
        ],
      ],
      draw: (random, size) =>
        someGrid(
          random,
          random.integer(1, 1 + size / 3),
          random.integer(1, 1 + size / 3),
          random.pick([
            [1, 2],
            [1, 2, 3],
            [2, 9, 10, 120],
          ]),
        ),
    },
  },
  sized: {
    'large grid': {
      input: (size, random) => someGrid(random, size, size, range(1, 250)),
      unit: 'rows and columns',
      sizes: [4, 256],
      growth: 'quadratic',
      hint: "Each row's largest and each column's smallest need only be found once.",
    },
  },
};

export default { saddlePoints } satisfies Description;
