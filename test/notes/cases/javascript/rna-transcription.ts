export default [
  {
    note: 'javascript/rna-transcription',
    remark: 'look-the-complement-up',
    triggers: [
      "switch (base) { case 'G': rna += 'C'; break; case 'C': rna += 'G'; }",
      "const f = (b) => (b === 'G' ? 'C' : b === 'C' ? 'G' : 'U');",
    ],
    ignores: ["const COMPLEMENTS = { G: 'C', C: 'G', T: 'A', A: 'U' };"],
  },
  {
    note: 'javascript/rna-transcription',
    remark: 'map-each-nucleotide-to-its-partner',
    triggers: ['for (const n of dna) rna += PAIRS[n];', 'for (const base of dna) { rna.push(PAIRS[base]); }'],
    ignores: ["const rna = [...dna].map(pair).join('');"],
  },
  {
    note: 'javascript/rna-transcription',
    remark: 'replace-in-a-single-pass',
    triggers: [
      "const rna = dna.replace(/G/g, 'c').replace(/C/g, 'G');",
      "const rna = dna.replaceAll('G', 'x').replaceAll('C', 'G');",
    ],
    ignores: ['const rna = dna.replace(/./g, pair);'],
  },
  {
    note: 'javascript/rna-transcription',
    remark: 'a-table-of-complements',
    triggers: ["const PAIRS = { G: 'C', C: 'G', T: 'A', A: 'U' };"],
    ignores: ["const rna = base === 'G' ? 'C' : 'G';"],
  },
];
