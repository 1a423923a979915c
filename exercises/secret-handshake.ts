import type { Call, Description } from '../src/adapter/index.ts';
import { eachNumber } from './shared/numbers.ts';

const ACTIONS = ['wink', 'double blink', 'close your eyes', 'jump'];

const commands: Call<[number]> = {
  parameters: ['number'],
  answer(number) {
    const actions = ACTIONS.filter((_, bit) => number & (1 << bit));
    return number & 16 ? actions.reverse() : actions;
  },
  plain: [[1], [3], [19]],
  kinds: {
    numbers: {
      rule: 'Each of the four lowest bits adds an action, and the fifth reverses their order.',
      all: () => eachNumber(1, 31),
    },
  },
};

export default { commands } satisfies Description;
