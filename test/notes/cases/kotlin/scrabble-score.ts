export default [
  {
    note: 'kotlin/scrabble-score',
    remark: 'summing-the-letters',
    triggers: ['val n = word.sumOf(::score)'],
    ignores: ['fun f(w: String) {\nfor (c in w) t += g(c)\n}'],
  },
  {
    note: 'kotlin/scrabble-score',
    remark: 'sum-the-letters',
    triggers: ['fun f(w: String) {\nfor (c in w) t += g(c)\n}'],
    ignores: ['val n = word.sumOf(::score)'],
  },
  {
    note: 'kotlin/scrabble-score',
    remark: 'group-the-letters-by-score',
    triggers: [
      "val m = mapOf('a' to 1, 'b' to 3, 'c' to 3, 'd' to 2, 'e' to 1, 'f' to 4, 'g' to 2, 'h' to 4, 'i' to 1, 'j' to 8, 'k' to 5, 'l' to 1, 'm' to 3, 'n' to 1, 'o' to 1, 'p' to 3, 'q' to 10, 'r' to 1, 's' to 1, 't' to 1, 'u' to 1)",
    ],
    ignores: ['val n = word.sumOf(::score)'],
  },
];
