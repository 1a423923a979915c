export default [
  {
    note: 'rust/nth-prime',
    remark: 'stop-at-the-square-root',
    triggers: [
      'fn f() { !(2..n).any(|d| n % d == 0) }',
      'fn f() { for d in 2..n { if n % d == 0 { return false; } } }',
      'fn f() { (2..number).all(value) }',
      'fn f() { (2..number / 2 + 1).all(value) }',
      'fn f() { (2..=number / 2).all(value) }',
      'fn f() { (2..=number / 2).any(value) }',
      'fn f() { (2..number - 1).any(value) }',
      'fn f() { for table in 2..=number / 2 { value } }',
      'fn f() { primes.iter().all(|table| number % value != 0) }',
      'fn f() { primes.iter().any(|table| number % value == 0) }',
      'fn f() { for p in primes { if candidate % p == 0 { return false; } } }',
    ],
    ignores: [
      'fn f() { (2..n.isqrt() + 1).all(|d| n % d != 0) }',
      'fn f() { (2..n).take_while(|d| d * d <= n).all(|d| n % d != 0) }',
    ],
  },
  {
    note: 'rust/nth-prime',
    remark: 'an-integer-square-root',
    triggers: ['fn f() { let limit = (n as f64).sqrt() as u32; }', 'fn f() { (number as f32).sqrt() }'],
    ignores: ['fn f() { let limit = n.isqrt(); }'],
  },
  {
    note: 'rust/nth-prime',
    remark: 'let-an-iterator-do-the-counting',
    triggers: [
      'fn nth(n: u32) { while k < n { if is_prime(c) { k += 1; } } }',
      'fn nth(n: u32) -> u32 { while primes.len() <= n { if is_prime(candidate) { primes.push(candidate); } } }',
    ],
    ignores: ['fn nth(n: u32) { (2..).filter(|&c| is_prime(c)).nth(n) }'],
  },
  {
    note: 'rust/nth-prime',
    remark: 'the-primes-as-a-sequence',
    triggers: ['fn f() { (2..).filter(is_prime).nth(n) }'],
    ignores: ['fn f() { primes[n] }'],
  },
];
