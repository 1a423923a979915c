export default [
  {
    note: 'python/rna-transcription',
    remark: 'swap-the-letters-with-translate',
    triggers: [
      'for base in dna:\n    rna += PAIRS[base]',
      'def to_rna(dna):\n    return "".join("C" if base == "G" else "G" for base in dna)',
    ],
    ignores: ['rna = dna.translate(TABLE)', 'PAIRS = {"G": "C"}\nrna = "".join(PAIRS[base] for base in dna)'],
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
    ignores: ['rna = dna.upper()', 'def to_rna(dna):\n    return "".join("C" if base == "G" else "G" for base in dna)'],
  },
  {
    note: 'python/rna-transcription',
    remark: 'a-table-of-complements',
    triggers: ['PAIRS = {"G": "C"}\nrna = "".join(PAIRS[base] for base in dna)'],
    ignores: ['def to_rna(dna):\n    return "".join("C" if base == "G" else "G" for base in dna)'],
  },
];
