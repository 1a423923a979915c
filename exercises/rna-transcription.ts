import type { Call, Description } from '../src/adapter/index.ts';
import { LONG_TEXT } from './shared/text.ts';

const toRna: Call<[string]> = {
  parameters: ['dna'],
  answer: (dna) => (/[^GCTA]/.test(dna) ? null : dna.replace(/./g, (letter) => 'CGAU'.charAt('GCTA'.indexOf(letter)))),
  plain: [['C'], ['ACGTGGTCTTAA']],
  kinds: {
    strands: {
      rule: 'G, C, T and A become C, G, A and U.',
      all: () => [['']],
      draw: (random, size) => [random.text(random.integer(1, 2 * size), 'GCTA')],
    },
  },
  sized: { 'long strand': { input: (size, random) => [random.text(size, 'GCTA')], ...LONG_TEXT, unit: 'nucleotides' } },
};

export default { toRna } satisfies Description;
