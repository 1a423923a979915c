import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber } from './shared/numbers.ts';

function answer(count: number): number[][] {
  const rows: number[][] = [];
  for (let row = [1]; rows.length < count; row = [...row, 0].map((value, place) => value + (row[place - 1] ?? 0)))
    rows.push(row);
  return rows;
}

const rows: Call<[number]> = {
  parameters: ['count'],
  answer,
  plain: [[1], [4]],
  // Row 14 is the first whose factorials pass 32 bits.
  kinds: { rows: { rule: 'Each value is the sum of the two above it.', all: () => eachNumber(1, 15) } },
  // Row 35 has a value beyond 32 bits.
  sized: {
    'many rows': {
      input: (size) => [size],
      unit: 'rows',
      sizes: [4, 32],
      growth: 'quadratic',
      hint: 'Each row can be made from the one before it.',
    },
  },
};

export default { rows } satisfies Description;
