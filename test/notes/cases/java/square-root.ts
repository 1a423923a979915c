export default [
  {
    note: 'java/square-root',
    remark: 'find-the-root-yourself',
    triggers: ['double root = Math.sqrt(n);'],
    ignores: ['int square = guess * guess;'],
  },
  {
    note: 'java/square-root',
    remark: 'halve-the-search-instead-of-counting-up',
    triggers: ['void f() { while (n * n < radicand) { n++; } }'],
    ignores: ['void f() { while (n * n > radicand) { n = (n + radicand / n) / 2; } }'],
  },
];
