export default [
  {
    note: 'python/saddle-points',
    remark: 'Find the extremes once',
    triggers: ['for row in matrix:\n    for n in row:\n        check(n == max(row))'],
    ignores: ['highs = [max(row) for row in matrix]'],
  },
];
