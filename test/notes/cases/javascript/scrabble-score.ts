export default [
  {
    note: 'javascript/scrabble-score',
    remark: 'look-each-letter-up',
    triggers: ["if ('QZ'.includes(l)) sum += 10;"],
    ignores: ['sum += VALUES[l];'],
  },
];
