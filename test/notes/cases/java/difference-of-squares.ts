export default [
  {
    note: 'java/difference-of-squares',
    remark: 'use-the-closed-form',
    triggers: ['void f() { for (int i = 1; i <= n; i++) { sum += i; } }'],
    ignores: ['int sum = n * (n + 1) / 2;'],
  },
  {
    note: 'java/difference-of-squares',
    remark: 'the-difference-reads-like-the-task',
    triggers: ['int d = computeSquareOfSumTo(n) - computeSumOfSquaresTo(n);'],
    ignores: ['int d = a - b;'],
  },
  {
    note: 'java/difference-of-squares',
    remark: 'formulas-in-place-of-loops',
    triggers: ['int squares = n * (n + 1) * (2 * n + 1) / 6;'],
    ignores: ['int sum = IntStream.rangeClosed(1, n).sum();'],
  },
];
