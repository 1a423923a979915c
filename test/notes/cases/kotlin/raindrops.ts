export default [
  {
    note: 'kotlin/raindrops',
    remark: 'each-sound-once',
    triggers: ['val s = buildString { if (n % 3 == 0) append("Pling") }'],
    ignores: ['fun f(n: Int) = if (n % 15 == 0) "PlingPlang" else g(n)'],
  },
  {
    note: 'kotlin/raindrops',
    remark: 'let-the-combinations-follow',
    triggers: ['val s = "PlingPlang"'],
    ignores: ['val s = buildString { if (n % 3 == 0) append("Pling") }'],
  },
  {
    note: 'kotlin/raindrops',
    remark: 'fall-back-on-the-number',
    triggers: ['val r = if (s.isEmpty()) n.toString() else s'],
    ignores: ['val s = buildString { if (n % 3 == 0) append("Pling") }'],
  },
];
