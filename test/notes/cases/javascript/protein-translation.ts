export default [
  {
    note: 'javascript/protein-translation',
    remark: 'look-each-codon-up-in-an-object',
    triggers: ["if (c === 'UUU') go();"],
    ignores: ["const T = { 'UUU': 'Phenylalanine' };"],
  },
];
