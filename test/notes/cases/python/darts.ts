export default [
  {
    note: 'python/darts',
    remark: 'let-hypot-find-the-distance',
    triggers: ['distance = (x * x + y * y) ** 0.5'],
    ignores: ['distance = math.hypot(x, y)'],
    fixes: [['distance = math.sqrt(x**2 + y**2)', 'distance = math.hypot(x, y)']],
  },
  {
    note: 'python/darts',
    remark: 'check-one-radius-per-ring',
    triggers: ['middle = 1 < distance <= 5'],
    ignores: ['middle = distance <= 5'],
  },
  {
    note: 'python/darts',
    remark: 'keep-the-rings-in-a-table',
    triggers: ['middle = distance <= 5'],
    ignores: ['middle = distance <= radius'],
  },
  {
    note: 'python/darts',
    remark: 'the-distance-has-a-name',
    triggers: ['distance = math.hypot(x, y)'],
    ignores: ['limit = 10'],
  },
];
