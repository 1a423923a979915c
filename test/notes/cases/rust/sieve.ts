export default [
  {
    note: 'rust/sieve',
    remark: 'mark-multiples-instead-of-dividing',
    triggers: ['fn f() { numbers.retain(|n| n % p != 0); }'],
    ignores: ['fn f() { marked[m] = true; }'],
  },
  {
    note: 'rust/sieve',
    remark: 'start-at-the-square',
    triggers: ['fn f() { let mut m = p * 2; }'],
    ignores: ['fn f() { let mut m = p * p; }'],
  },
  {
    note: 'rust/sieve',
    remark: 'stepping-through-the-multiples',
    triggers: ['fn f() { (p * p..=n).step_by(p) }'],
    ignores: ['fn f() { n % p }'],
  },
];
