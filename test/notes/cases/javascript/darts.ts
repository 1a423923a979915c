export default [
  {
    note: 'javascript/darts',
    remark: 'let-math-hypot-find-the-distance',
    ignores: ['const d = Math.hypot(x, y);'],
    fixes: [
      ['const d = Math.sqrt(x * x + y * y);', 'const d = Math.hypot(x, y);'],
      ['const d = Math.sqrt(x ** 2 + y ** 2);', 'const d = Math.hypot(x, y);'],
      ['const d = Math.sqrt((x ** 2) + (y ** 2));', 'const d = Math.hypot(x, y);'],
      ['const d = Math.sqrt(Math.pow(x, 2) + Math.pow(y, 2));', 'const d = Math.hypot(x, y);'],
    ],
  },
  {
    note: 'javascript/darts',
    remark: 'one-comparison-for-each-ring',
    triggers: ['if (d > 1 && d <= 5) return 5;'],
    ignores: ['if (d <= 5) return 5;'],
  },
  {
    note: 'javascript/darts',
    remark: 'the-distance-with-a-name',
    triggers: ['const distance = Math.hypot(x, y);'],
    ignores: ['const score = 10;'],
  },
];
