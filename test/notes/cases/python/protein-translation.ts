export default [
  {
    note: 'python/protein-translation',
    remark: 'look-each-codon-up-in-a-dictionary',
    triggers: ['if a:\n    f()\nelif b:\n    g()\nelif c:\n    h()\nelif d:\n    i()\nelif e:\n    j()'],
    ignores: ['protein = PROTEINS[codon]'],
  },
  {
    note: 'python/protein-translation',
    remark: 'codons-from-a-stepped-range',
    triggers: ['starts = range(0, len(strand), 3)'],
    ignores: ['starts = range(len(strand))'],
  },
];
