export default [
  {
    note: 'ruby/rna-transcription',
    remark: 'swap-the-letters-with-tr',
    triggers: ['rna = dna.chars.map { |base| PAIRS[base] }.join', 'strand.gsub(/./, PAIRS)'],
    ignores: ["rna = dna.tr('GCTA', 'CGAU')"],
  },
  {
    note: 'ruby/rna-transcription',
    remark: 'tr',
    triggers: ["rna = dna.tr('GCTA', 'CGAU')"],
    ignores: ['rna = dna.upcase', 'strand.gsub(/./, PAIRS)'],
  },
];
