export default [
  {
    note: 'typescript/darts',
    remark: 'Let Math.hypot find the distance',
    ignores: ['const d = Math.hypot(x, y);'],
    fixes: [['const d = Math.sqrt(x * x + y * y);', 'const d = Math.hypot(x, y);']],
  },
  {
    note: 'typescript/darts',
    remark: 'One comparison for each ring',
    triggers: ['if (d > 1 && d <= 5) return 5;'],
    ignores: ['if (d <= 5) return 5;'],
  },
  {
    note: 'typescript/darts',
    remark: 'The distance with a name',
    triggers: ['const distance = Math.hypot(x, y);'],
    ignores: ['const score = 10;'],
  },
];
