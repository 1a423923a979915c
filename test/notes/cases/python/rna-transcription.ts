export default [
  {
    note: 'python/rna-transcription',
    remark: 'swap-the-letters-with-translate',
    triggers: ['for base in dna:\n    rna += PAIRS[base]'],
    ignores: ['rna = dna.translate(TABLE)'],
  },
  {
    note: 'python/rna-transcription',
    remark: 'build-the-table-once',
    triggers: ['def to_rna(dna):\n    return dna.translate(str.maketrans("GCTA", "CGAU"))'],
    ignores: ['TABLE = str.maketrans("GCTA", "CGAU")'],
  },
  {
    note: 'python/rna-transcription',
    remark: 'translate',
    triggers: ['rna = dna.translate(TABLE)'],
    ignores: ['rna = dna.upper()'],
  },
];
