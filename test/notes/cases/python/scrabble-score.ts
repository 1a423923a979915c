export default [
  {
    note: 'python/scrabble-score',
    remark: 'look-up-each-letter-directly',
    triggers: [
      'def score(word):\n    for c in word:\n        for letters in GROUPS:\n            check(c, letters)',
      'def points(letter):\n    for letters, value in GROUPS.items():\n        if letter in letters:\n            return value',
      'if c in "AEIOU":\n    n = 1\nelif c in "DG":\n    n = 2\nelif c in "BCMP":\n    n = 3\nelif c in "FHVWY":\n    n = 4\nelif c in "JX":\n    n = 8',
    ],
    ignores: ['def score(word):\n    return sum(POINTS[c] for c in word)'],
  },
  {
    note: 'python/scrabble-score',
    remark: 'a-score-for-each-letter',
    triggers: ['total = sum(POINTS[letter] for letter in word)'],
    ignores: ['total = 0'],
  },
];
