export default [
  {
    note: 'rust/sieve',
    remark: 'mark-multiples-instead-of-dividing',
    triggers: ['fn f() { numbers.retain(|n| n % p != 0); }', 'fn f() { value.contains(&number) }'],
    ignores: ['fn f() { marked[m] = true; }'],
  },
  {
    note: 'rust/sieve',
    remark: 'start-at-the-square',
    triggers: [
      'fn f() { let mut m = p * 2; }',
      'fn f() { (n..=limit).step_by(n) }',
      'fn f() { let mut table = 2 * p; }',
      'fn f() { 2 * p..=limit }',
      'fn f() { p * 2..=limit }',
    ],
    ignores: ['fn f() { let mut m = p * p; }'],
  },
  {
    note: 'rust/sieve',
    remark: 'stepping-through-the-multiples',
    triggers: ['fn f() { (p * p..=n).step_by(p) }'],
    ignores: ['fn f() { n % p }'],
  },
];
