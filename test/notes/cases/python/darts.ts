export default [
  {
    note: 'python/darts',
    remark: 'Let hypot find the distance',
    triggers: ['distance = (x * x + y * y) ** 0.5'],
    ignores: ['distance = math.hypot(x, y)'],
    fixes: [['distance = math.sqrt(x**2 + y**2)', 'distance = math.hypot(x, y)']],
  },
  {
    note: 'python/darts',
    remark: 'Check one radius per ring',
    triggers: ['middle = 1 < distance <= 5'],
    ignores: ['middle = distance <= 5'],
  },
  {
    note: 'python/darts',
    remark: 'Keep the rings in a table',
    triggers: ['middle = distance <= 5'],
    ignores: ['middle = distance <= radius'],
  },
  {
    note: 'python/darts',
    remark: 'The distance has a name',
    triggers: ['distance = math.hypot(x, y)'],
    ignores: ['limit = 10'],
  },
];
