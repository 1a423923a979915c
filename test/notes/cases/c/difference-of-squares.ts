export default [
  {
    note: 'c/difference-of-squares',
    remark: 'closed-formulas',
    triggers: ['void f(void) { return n * (n + 1) * (2 * n + 1) / 6; }'],
    ignores: ['void f(void) { for (unsigned i = 1; i <= n; i++) sum += i * i; }'],
  },
  {
    note: 'c/difference-of-squares',
    remark: 'look-for-the-formulas',
    triggers: ['void f(void) { for (unsigned i = 1; i <= n; i++) sum += i * i; }'],
    ignores: ['void f(void) { return n * (n + 1) * (2 * n + 1) / 6; }'],
  },
];
