export default [
  {
    note: 'rust/nth-prime',
    remark: 'stop-at-the-square-root',
    triggers: [
      'fn f() { !(2..n).any(|d| n % d == 0) }',
      'fn f() { for d in 2..n { if n % d == 0 { return false; } } }',
    ],
    ignores: [
      'fn f() { (2..n.isqrt() + 1).all(|d| n % d != 0) }',
      'fn f() { (2..n).take_while(|d| d * d <= n).all(|d| n % d != 0) }',
    ],
  },
  {
    note: 'rust/nth-prime',
    remark: 'an-integer-square-root',
    triggers: ['fn f() { let limit = (n as f64).sqrt() as u32; }'],
    ignores: ['fn f() { let limit = n.isqrt(); }'],
  },
  {
    note: 'rust/nth-prime',
    remark: 'let-an-iterator-do-the-counting',
    triggers: ['fn nth(n: u32) { while k < n { if is_prime(c) { k += 1; } } }'],
    ignores: ['fn nth(n: u32) { (2..).filter(|&c| is_prime(c)).nth(n) }'],
  },
  {
    note: 'rust/nth-prime',
    remark: 'the-primes-as-a-sequence',
    triggers: ['fn f() { (2..).filter(is_prime).nth(n) }'],
    ignores: ['fn f() { primes[n] }'],
  },
];
