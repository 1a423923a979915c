export default [
  {
    note: 'javascript/difference-of-squares',
    remark: 'there-are-formulas-for-both-sums',
    triggers: ['for (let i = 1; i <= n; i++) sum += i;'],
    ignores: ['const squares = (n * (n + 1) * (2 * n + 1)) / 6;'],
  },
  {
    note: 'javascript/difference-of-squares',
    remark: 'keep-getters-free-of-side-effects',
    triggers: ['class S { get sum() { this.total += 1; return this.total; } }'],
    ignores: ['class S { constructor() { this.total += 1; } }'],
  },
  {
    note: 'javascript/difference-of-squares',
    remark: 'formulas-in-place-of-loops',
    triggers: ['const s = (n * (n + 1) * (2 * n + 1)) / 6;'],
    ignores: ['const s = n / 2;'],
  },
];
