export default [
  {
    note: 'fsharp/protein-translation',
    remark: 'a-pipeline-of-codons',
    triggers: ['let codons rna = Seq.chunkBySize 3 rna\n'],
    ignores: ['let rec go (rna: string) = go rna[3..]\n'],
  },
  {
    note: 'fsharp/protein-translation',
    remark: 'let-a-pipeline-walk-the-strand',
    triggers: ['let rec go (rna: string) = go rna[3..]\n'],
    ignores: ['let codons rna = Seq.chunkBySize 3 rna\n'],
  },
];
