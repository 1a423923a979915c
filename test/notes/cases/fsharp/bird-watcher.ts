export default [
  {
    note: 'fsharp/bird-watcher',
    remark: 'summing-with-array-sum',
    triggers: ['let total counts = Array.sum counts\n'],
    ignores: ['let total (c: int[]) = c[0] + c[1]\n'],
  },
  {
    note: 'fsharp/bird-watcher',
    remark: 'let-array-add-up',
    triggers: ['let total (c: int[]) = c[0] + c[1]\n'],
    ignores: ['let total counts = Array.sum counts\n'],
  },
  {
    note: 'fsharp/bird-watcher',
    remark: 'describe-the-week-with-a-pattern',
    triggers: ['let unusualWeek (c: int[]) = c[1] = 0 && c[3] = 0\n'],
    ignores: ['let total counts = Array.sum counts\n'],
  },
];
