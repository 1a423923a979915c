export default [
  {
    note: 'cpp/difference-of-squares',
    remark: 'replace-the-loops-with-formulas',
    triggers: ['void f() { for (int i = 1; i <= n; i++) sum += i; }'],
    ignores: ['void f() { return n * (n + 1) / 2; }'],
  },
  {
    note: 'cpp/difference-of-squares',
    remark: 'the-closed-form',
    triggers: ['void f() { return n * (n + 1) * (2 * n + 1) / 6; }'],
    ignores: ['void f() { return sum; }'],
  },
  {
    note: 'cpp/difference-of-squares',
    remark: 'difference-from-the-other-two',
    triggers: ['void f() { return square_of_sum(n) - sum_of_squares(n); }'],
    ignores: ['void f() { return a - b; }'],
  },
];
