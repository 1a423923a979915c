export default [
  {
    note: 'python/saddle-points',
    remark: 'find-the-extremes-once',
    triggers: [
      'for row in matrix:\n    for n in row:\n        check(n == max(row))',
      'points = [(r, c) for r in rows for c in columns if cell(r, c) == max(matrix[r])]',
    ],
    ignores: ['highs = [max(row) for row in matrix]'],
  },
];
