export default [
  {
    note: 'python/saddle-points',
    remark: 'find-the-extremes-once',
    triggers: ['for row in matrix:\n    for n in row:\n        check(n == max(row))'],
    ignores: ['highs = [max(row) for row in matrix]'],
  },
];
