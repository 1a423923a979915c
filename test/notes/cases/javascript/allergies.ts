export default [
  {
    note: 'javascript/allergies',
    remark: 'test-the-bits-with',
    triggers: ['while (n) { n = half(n); }'],
    ignores: ['for (const a of all) { use(n & a); }'],
  },
];
