export default [
  {
    note: 'javascript/protein-translation',
    remark: 'look-each-codon-up-in-an-object',
    triggers: ["if (c === 'UUU') go();"],
    ignores: ["const T = { 'UUU': 'Phenylalanine' };"],
  },
  {
    note: 'javascript/protein-translation',
    remark: 'cut-the-codons-in-one-step',
    triggers: ['for (let i = 0; i < rna.length; i += 3) codons.push(rna.slice(i, i + 3));'],
    ignores: ['const codons = rna.match(/.{1,3}/g);'],
  },
];
