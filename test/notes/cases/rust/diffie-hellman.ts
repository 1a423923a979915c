export default [
  {
    note: 'rust/diffie-hellman',
    remark: 'square-as-you-go',
    triggers: [
      'fn f() { for _ in 0..exp { n = n * base % m; } }',
      'fn f() { for value in 0..exponent {  } }',
      'fn f() { for _ in 1..exponent {  } }',
      'fn f() { while index < exponent {  } }',
    ],
    ignores: ['fn f() { while exp > 0 { base = base * base % m; exp /= 2; } }'],
  },
  {
    note: 'rust/diffie-hellman',
    remark: 'reduce-at-every-step',
    triggers: ['fn f() { g.pow(a as u32) % p }', 'fn f() { base.powf(value) % table }'],
    ignores: ['fn f() { n * g % p }'],
  },
  {
    note: 'rust/diffie-hellman',
    remark: 'a-private-key-should-be-unpredictable',
    triggers: ['pub fn private_key(p: u64) -> u64 { p - 1 }'],
    ignores: ['pub fn private_key(p: u64) -> u64 { rng.random_range(2..p) }'],
  },
];
