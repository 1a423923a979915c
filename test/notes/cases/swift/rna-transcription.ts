export default [
  {
    note: 'swift/rna-transcription',
    remark: 'mapping-the-strand',
    triggers: ['let rna = String(dna.map(complement))'],
    ignores: ['for c in dna { rna += complement(c) }'],
  },
  {
    note: 'swift/rna-transcription',
    remark: 'map-the-strand',
    triggers: ['for c in dna { rna += complement(c) }'],
    ignores: ['let rna = String(dna.map(complement))'],
  },
];
