export default [
  {
    note: 'ruby/protein-translation',
    remark: 'until-the-first-stop',
    triggers: ["proteins.take_while { |protein| protein != 'STOP' }"],
    ignores: ['codons.each { |codon| break if stop?(codon) }'],
  },
  {
    note: 'ruby/protein-translation',
    remark: 'stop-with-take-while',
    triggers: ['codons.each { |codon| break if stop?(codon) }'],
    ignores: ["proteins.take_while { |protein| protein != 'STOP' }"],
  },
];
