export default [
  {
    note: 'cpp/nth-prime',
    remark: 'try-divisors-only-up-to-the-square-root',
    triggers: ['void f() { for (int p : primes) if (n % p == 0) return false; }'],
    ignores: ['void f() { for (int p = 2; p * p <= n; p++) if (n % p == 0) return false; }'],
  },
  {
    note: 'cpp/nth-prime',
    remark: 'up-to-the-square-root',
    triggers: ['void f() { for (int d = 2; d * d <= n; d++) check(d); }'],
    ignores: ['void f() { for (int d = 2; d < n; d++) check(d); }'],
  },
];
