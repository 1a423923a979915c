export default [
  {
    note: 'rust/all-your-base',
    remark: 'one-step-for-each-digit',
    triggers: ['fn f() { value * from_base + digit }', 'fn f() { value.checked_mul(from_base) }'],
    ignores: ['fn f() { digit * from_base.pow(i) }'],
  },
  {
    note: 'rust/all-your-base',
    remark: 'read-the-digits-without-powers',
    triggers: ['fn f() { base.pow(value) }'],
    ignores: ['fn f() { value * from_base + digit }'],
  },
];
