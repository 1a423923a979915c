export default [
  {
    note: 'kotlin/collatz-conjecture',
    remark: 'a-sequence-of-steps',
    triggers: ['val n = generateSequence(start, ::next).indexOf(1)'],
    ignores: ['fun f(n: Int): Int = if (n == 1) 0 else 1 + f(next(n))'],
  },
  {
    note: 'kotlin/collatz-conjecture',
    remark: 'steps-that-need-no-stack',
    triggers: ['while (n != 1) n = next(n)', 'tailrec fun f(n: Int): Int = f(n)'],
    ignores: ['fun f(n: Int): Int = if (n == 1) 0 else 1 + f(next(n))'],
  },
  {
    note: 'kotlin/collatz-conjecture',
    remark: 'let-the-compiler-make-it-a-loop',
    triggers: ['fun f(n: Int): Int = if (n == 1) 0 else 1 + f(next(n))'],
    ignores: ['val n = generateSequence(start, ::next).indexOf(1)', 'while (n != 1) n = next(n)'],
  },
];
