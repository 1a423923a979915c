export default [
  {
    note: 'javascript/rna-transcription',
    remark: 'look-the-complement-up',
    triggers: ["switch (base) { case 'G': rna += 'C'; break; case 'C': rna += 'G'; }"],
    ignores: ['const rna = COMPLEMENTS[base];'],
  },
  {
    note: 'javascript/rna-transcription',
    remark: 'map-each-nucleotide-to-its-partner',
    triggers: ['for (const n of dna) rna += PAIRS[n];'],
    ignores: ["const rna = [...dna].map(pair).join('');"],
  },
  {
    note: 'javascript/rna-transcription',
    remark: 'replace-in-a-single-pass',
    triggers: ["const rna = dna.replace(/G/g, 'c').replace(/C/g, 'G');"],
    ignores: ['const rna = dna.replace(/./g, pair);'],
  },
];
