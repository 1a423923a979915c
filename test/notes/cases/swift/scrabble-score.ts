export default [
  {
    note: 'swift/scrabble-score',
    remark: 'a-word-as-the-sum-of-its-letters',
    triggers: ['let score = word.reduce(0) { $0 + points($1) }'],
    ignores: ['let groups = [1: ["A", "E"], 2: ["D", "G"]]'],
  },
  {
    note: 'swift/scrabble-score',
    remark: 'look-the-letter-up-directly',
    triggers: ['let groups = [1: ["A", "E"], 2: ["D", "G"]]'],
    ignores: ['let score = word.reduce(0) { $0 + points($1) }'],
  },
];
