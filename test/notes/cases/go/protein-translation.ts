export default [
  {
    note: 'go/protein-translation',
    remark: 'mind-a-strand-that-ends-early',
    triggers: ['func f() {\nfor i := 0; i < len(rna); i += 3 {\nuse(rna[i : i+3])\n}\n}'],
    ignores: ['func f() {\nfor i := 0; i+3 <= len(rna); i += 3 {\nuse(rna[i : i+3])\n}\n}'],
  },
];
