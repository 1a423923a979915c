import type { Call, Description } from '../src/adapter/index.ts';
import { DIGITS, LONG_TEXT, LOWER, prose, sentence, UPPER } from './shared/text.ts';

function mirrored(text: string): string {
  const kept = text.toLowerCase().replace(/[^a-z\d]/g, '');
  return kept.replace(/[a-z]/g, (letter) => LOWER.charAt(25 - LOWER.indexOf(letter)));
}

function encoded(text: string): string {
  return (
    mirrored(text)
      .match(/.{1,5}/g)
      ?.join(' ') ?? ''
  );
}

const encode: Call<[string]> = {
  parameters: ['phrase'],
  answer: encoded,
  plain: [['yes'], ['O M G'], ['Truth is fiction.']],
  kinds: {
    'letters and digits': {
      rule: 'Letters are mirrored, digits are kept, and the result comes in groups of five.',
      all: () => [['']],
      draw: (random, size) => [random.text(random.integer(1, 2 * size), LOWER + UPPER + DIGITS)],
    },
    sentences: {
      rule: 'Spaces and punctuation are left out before the groups of five are made.',
      draw: (random, size) => [sentence(random, random.integer(1, size))],
    },
  },
  sized: { 'long text': { input: (size, random) => [prose(random, size)], ...LONG_TEXT } },
};

const decode: Call<[string]> = {
  parameters: ['phrase'],
  answer: mirrored,
  plain: [['vcvix rhn'], ['gvhgr mt123 gvhgr mt']],
  kinds: {
    ciphertexts: {
      rule: 'Letters are mirrored back, digits are kept, and the spaces are left out.',
      draw: (random, size) => [encoded(random.text(random.integer(1, 2 * size), LOWER + DIGITS))],
    },
  },
};

export default { encode, decode } satisfies Description;
