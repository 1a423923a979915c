export default [
  {
    note: 'python/scrabble-score',
    remark: 'look-up-each-letter-directly',
    triggers: ['def score(word):\n    for c in word:\n        for letters in GROUPS:\n            check(c, letters)'],
    ignores: ['def score(word):\n    return sum(POINTS[c] for c in word)'],
  },
];
