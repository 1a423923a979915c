export default [
  {
    note: 'kotlin/sum-of-multiples',
    remark: 'filtering-with-any',
    triggers: ['val n = (1 until limit).filter { i -> fs.any { i % it == 0 } }.sum()'],
    ignores: ['fun f() {\nfor (i in 1..n) t += i\n}'],
  },
  {
    note: 'kotlin/sum-of-multiples',
    remark: 'joining-the-multiples',
    triggers: ['val n = fs.flatMap { it until limit step it }.distinct().sum()'],
    ignores: ['fun f() {\nfor (i in 1..n) t += i\n}'],
  },
  {
    note: 'kotlin/sum-of-multiples',
    remark: 'describe-the-numbers-to-add',
    triggers: ['fun f() {\nfor (i in 1..n) t += i\n}'],
    ignores: [
      'val n = (1 until limit).filter { i -> fs.any { i % it == 0 } }.sum()',
      'val n = fs.flatMap { it until limit step it }.distinct().sum()',
    ],
  },
];
