import type { Call, Description } from '../src/adapter/index.ts';
import { UPPER } from './shared/text.ts';

type Legacy = Record<string, string[]>;

const transform: Call<[Legacy]> = {
  parameters: ['legacy'],
  answer: (legacy) =>
    Object.fromEntries(
      Object.entries(legacy).flatMap(([score, letters]) =>
        letters.map((letter) => [letter.toLowerCase(), Number(score)]),
      ),
    ),
  plain: [[{ 1: ['A'] }], [{ 1: ['A', 'E'], 2: ['D', 'G'] }]],
  kinds: {
    tables: {
      rule: 'Each letter gets the score of its group, and is put in lower case.',
      draw(random, size) {
        const legacy: Legacy = {};
        for (const letter of random.some([...UPPER], random.integer(1, 2 * size))) {
          const score = random.integer(1, 10);
          legacy[score] = [...(legacy[score] ?? []), letter];
        }
        return [legacy];
      },
    },
  },
};

export default { transform } satisfies Description;
