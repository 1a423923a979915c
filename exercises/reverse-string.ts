import type { Call, Description } from '../src/adapter/index.ts';
import { LONG_TEXT, prose } from './shared/text.ts';

const reverse: Call<[string]> = {
  parameters: ['text'],
  // A combining mark stays with its letter.
  answer: (text) => (text.match(/\P{M}\p{M}*/gu) ?? []).reverse().join(''),
  plain: [['robot'], ["I'm hungry!"]],
  kinds: {
    texts: {
      rule: 'Every character is kept, in the opposite order.',
      all: () => [['']],
      draw: (random, size) => [random.text(random.integer(1, 2 * size), 'aabcXY12 ,!')],
    },
    'wide characters': {
      rule: 'A character is reversed whole, however many bytes it has.',
      askedBy: [['子猫']],
      draw: (random, size) => [random.text(random.integer(1, size), 'abéß猫')],
    },
  },
  sized: {
    'long text': {
      input: (size, random) => [prose(random, size)],
      ...LONG_TEXT,
      hint: 'Putting each character in front copies all that is already there.',
    },
  },
};

export default { reverse } satisfies Description;
