import type { Call, Description, Random } from '../src/adapter/index.ts';

const CODONS = {
  Methionine: 'AUG',
  Phenylalanine: 'UUU UUC',
  Leucine: 'UUA UUG',
  Serine: 'UCU UCC UCA UCG',
  Tyrosine: 'UAU UAC',
  Cysteine: 'UGU UGC',
  Tryptophan: 'UGG',
};
const ACIDS = new Map(
  Object.entries(CODONS).flatMap(([acid, codons]) => codons.split(' ').map((codon) => [codon, acid])),
);
const STOPS = ['UAA', 'UAG', 'UGA'];

function answer(strand: string): string[] | null {
  const acids: string[] = [];
  for (const codon of strand.match(/.{1,3}/g) ?? []) {
    if (STOPS.includes(codon)) break;
    const acid = ACIDS.get(codon);
    if (!acid) return null;
    acids.push(acid);
  }
  return acids;
}

function someCodons(random: Random, count: number): string {
  return random.list(count, () => random.pick([...ACIDS.keys()])).join('');
}

const proteins: Call<[string]> = {
  parameters: ['strand'],
  answer,
  plain: [['AUGUUUUGG'], ['AUGUUUUAA']],
  kinds: {
    codons: {
      rule: 'The strand is read three letters at a time, and each codon gives one amino acid.',
      askedBy: [['UUUUUU']],
      draw: (random, size) => [someCodons(random, random.integer(1, size))],
    },
    stops: {
      rule: 'Everything from the first STOP codon on is ignored.',
      askedBy: [['UGGUAGUGG'], ['UAGUGG']],
      draw: (random, size) => [
        random
          .list(random.integer(1, 2), () => someCodons(random, random.integer(0, size / 3)) + random.pick(STOPS))
          .join('') + someCodons(random, random.integer(0, 2)),
      ],
    },
    'invalid codons': {
      rule: 'An unknown or incomplete codon before the STOP is an error.',
      askedBy: [['XYZ'], ['AUGU'], ['UUCUUCUAAUGGU']],
      draw: (random, size) => [
        someCodons(random, random.integer(0, size / 3)) + random.pick(['U', 'AU', 'XYZ', 'XYZUGG', 'UAAU', 'UGAXYZ']),
      ],
    },
  },
  sized: {
    'long strand': {
      input: (size, random) => [someCodons(random, size)],
      unit: 'codons',
      sizes: [8, 32_768],
      growth: 'linear',
    },
  },
};

export default { proteins } satisfies Description;
