import type { Call, Description } from '../src/adapter/index.ts';
import { range } from './shared/numbers.ts';

type Queens = [whiteRow: number, whiteColumn: number, blackRow: number, blackColumn: number];

const SQUARES = range(0, 7).flatMap((row) => range(0, 7).map((column): [number, number] => [row, column]));

const canAttack: Call<Queens> = {
  parameters: ['whiteRow', 'whiteColumn', 'blackRow', 'blackColumn'],
  answer(whiteRow, whiteColumn, blackRow, blackColumn) {
    const [rows, columns] = [Math.abs(whiteRow - blackRow), Math.abs(whiteColumn - blackColumn)];
    return rows === 0 || columns === 0 || rows === columns;
  },
  plain: [
    [2, 4, 6, 6],
    [2, 4, 2, 6],
    [2, 2, 0, 4],
  ],
  kinds: {
    positions: {
      rule: 'Queens attack along a row, a column or a diagonal.',
      all: () =>
        SQUARES.flatMap((white) =>
          SQUARES.filter((black) => black !== white).map((black): Queens => [...white, ...black]),
        ),
    },
  },
};

/** Places one queen. The answer is `true` unless that is refused. */
const create: Call<[number, number]> = {
  parameters: ['row', 'column'],
  answer: (row, column) => (Math.min(row, column) >= 0 && Math.max(row, column) < 8) || null,
  plain: [
    [2, 2],
    [8, 4],
  ],
  kinds: {
    squares: {
      rule: 'Rows and columns run from 0 to 7.',
      askedBy: [
        [-2, 2],
        [4, 8],
      ],
      all: () => range(-1, 9).flatMap((row) => range(-1, 9).map((column): [number, number] => [row, column])),
    },
  },
};

export default { canAttack, create } satisfies Description;
