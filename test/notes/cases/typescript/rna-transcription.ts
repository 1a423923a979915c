export default [
  {
    note: 'typescript/rna-transcription',
    remark: 'let-the-table-do-the-validating',
    triggers: ["const P = { G: 'C' }; if (/[^ACGT]/.test(dna)) fail()"],
    ignores: ["const P = { G: 'C' }; if (!(n in P)) fail()"],
  },
];
