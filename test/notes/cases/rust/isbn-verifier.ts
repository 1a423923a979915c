export default [
  {
    note: 'rust/isbn-verifier',
    remark: 'let-a-range-supply-the-weights',
    triggers: ['fn f() { d * (10 - i) }', 'fn f() { weight -= 1 }'],
    ignores: ['fn f() { digits.zip((1..=10).rev()) }'],
  },
];
