import type { Call, Description } from '../src/adapter/index.ts';
import { LONG_TEXT, withInserted } from './shared/text.ts';

const nucleotideCounts: Call<[string]> = {
  parameters: ['strand'],
  answer: (strand) =>
    /[^ACGT]/.test(strand)
      ? null
      : Object.fromEntries([...'ACGT'].map((letter) => [letter, strand.split(letter).length - 1])),
  plain: [['GGGGGGG'], ['GATTACA']],
  kinds: {
    strands: {
      rule: 'Each of the four nucleotides is counted.',
      askedBy: [['']],
      draw: (random, size) => [random.text(random.integer(1, 2 * size), 'ACGT')],
    },
    'other letters': {
      rule: 'A strand with anything but A, C, G and T is invalid.',
      askedBy: [['AGXXACT']],
      draw: (random, size) => [
        withInserted(random.text(random.integer(0, size), 'ACGT'), random.text(1, 'BUXZ1'), random),
      ],
    },
  },
  sized: { 'long strand': { input: (size, random) => [random.text(size, 'ACGT')], ...LONG_TEXT, unit: 'nucleotides' } },
};

export default { nucleotideCounts } satisfies Description;
