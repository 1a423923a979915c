export default [
  {
    note: 'javascript/allergies',
    remark: 'test-the-bits-with',
    triggers: ['while (n) { n = half(n); }', 'const bits = score.toString(2);'],
    ignores: ['for (const a of all) { use(n & a); }'],
  },
  {
    note: 'javascript/allergies',
    remark: 'one-bit-for-each-allergen',
    triggers: ['const has = score & 4;'],
    ignores: ['const has = score >= 4;'],
  },
];
