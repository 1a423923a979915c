export default [
  {
    note: 'ruby/darts',
    remark: 'let-hypot-find-the-distance',
    ignores: ['distance = Math.hypot(x, y)'],
    fixes: [['distance = Math.sqrt(x**2 + y**2)', 'distance = Math.hypot(x, y)']],
  },
  {
    note: 'ruby/darts',
    remark: 'the-distance-from-hypot',
    triggers: ['Math.hypot(x, y)'],
    ignores: ['Math.sqrt(x * x + y * y)'],
  },
];
