export default [
  {
    note: 'javascript/bank-account',
    remark: 'make-the-balance-private',
    triggers: ['class A { deposit(n) { this.total += n; } }'],
    ignores: ['class A { #total = 0; deposit(n) { this.#total += n; } }'],
  },
];
