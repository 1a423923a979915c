export default [
  {
    note: 'javascript/allergies',
    remark: 'Test the bits with &',
    triggers: ['while (n) { n = half(n); }'],
    ignores: ['for (const a of all) { use(n & a); }'],
  },
];
