export default [
  {
    note: 'rust/prime-factors',
    remark: 'no-primality-test-is-needed',
    triggers: ['fn f() { if is_prime(divisor) && n % divisor == 0 { found.push(divisor); } }'],
    ignores: ['fn f() { while n % divisor == 0 { found.push(divisor); n /= divisor; } }'],
  },
  {
    note: 'rust/prime-factors',
    remark: 'what-is-left-is-prime',
    triggers: ['fn f() { while n % d == 0 { n /= d; } }'],
    ignores: ['fn f() { while d * d <= n && n % d == 0 { n /= d; } }'],
  },
  {
    note: 'rust/prime-factors',
    remark: 'dividing-each-factor-out',
    triggers: ['fn f() { n /= d; }'],
    ignores: ['fn f() { n % d }'],
  },
];
