export default [
  {
    note: 'rust/collatz-conjecture',
    remark: 'the-odd-step-can-overflow',
    triggers: ['fn f() { n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 }; }', 'fn f() { number * 3 + 1 }'],
    ignores: [
      'fn f() { n = n.checked_mul(3)?.checked_add(1)?; }',
      'fn f() { let mut n = start as u128; n = 3 * n + 1; }',
      'fn f() { if n > (u64::MAX - 1) / 3 { return None; } n = 3 * n + 1; }',
    ],
  },
  {
    note: 'rust/collatz-conjecture',
    remark: 'assign-the-result-of-the-if',
    triggers: ['fn f() { if even { n /= 2; steps += 1; } else { n *= 3; steps += 1; } }'],
    ignores: ['fn f() { if even { n /= 2; } else { n *= 3; } }'],
  },
  {
    note: 'rust/collatz-conjecture',
    remark: 'recursion-uses-the-stack',
    triggers: ['fn collatz(n: u64) { collatz(n / 2) }'],
    ignores: ['fn collatz(n: u64) { }'],
  },
  {
    note: 'rust/collatz-conjecture',
    remark: 'checked-steps',
    triggers: ['fn f() { n.checked_mul(3)?.checked_add(1) }'],
    ignores: ['fn f() { n * 3 + 1 }'],
  },
];
