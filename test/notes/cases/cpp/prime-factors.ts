export default [
  {
    note: 'cpp/prime-factors',
    remark: 'no-primality-test-is-needed',
    triggers: ['bool is_prime(int n) { return n > 1; }'],
    ignores: ['int of(int n) { return n; }'],
  },
  {
    note: 'cpp/prime-factors',
    remark: 'what-is-left-is-prime',
    triggers: ['void f() { while (n % d == 0) n /= d; }'],
    ignores: ['void f() { while (d * d <= n && n % d == 0) n /= d; }'],
  },
];
