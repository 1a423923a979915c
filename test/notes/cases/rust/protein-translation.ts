export default [
  {
    note: 'rust/protein-translation',
    remark: 'cut-the-codons-with-chunks',
    triggers: ['fn f() { let codon = &rna[i..i + 3]; }'],
    ignores: ['fn f() { let codons = rna.as_bytes().chunks(3); }'],
  },
];
