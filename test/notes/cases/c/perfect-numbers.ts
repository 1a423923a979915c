export default [
  {
    note: 'c/perfect-numbers',
    remark: 'divisors-in-pairs',
    triggers: ['void f(void) { for (int i = 2; i * i <= n; i++) g(i); }', 'void f(void) { root = sqrt(n); }'],
    ignores: ['void f(void) { for (int i = 1; i < n; i++) if (n % i == 0) sum += i; }'],
  },
  {
    note: 'c/perfect-numbers',
    remark: 'stop-at-the-square-root',
    triggers: ['void f(void) { for (int i = 1; i <= n / 2; i++) if (n % i == 0) sum += i; }'],
    ignores: ['void f(void) { for (int i = 2; i * i <= n; i++) g(i); }'],
  },
];
