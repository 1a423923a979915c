export default [
  {
    note: 'java/knapsack',
    remark: 'a-table-of-best-values',
    triggers: ['int[] best = new int[capacity + 1];'],
    ignores: ['int best = choose(items, capacity);'],
  },
  {
    note: 'java/knapsack',
    remark: 'remember-the-best-value-for-each-capacity',
    triggers: ['int best = choose(items, capacity);'],
    ignores: ['int[] best = new int[capacity + 1];'],
  },
  {
    note: 'java/knapsack',
    remark: 'one-row-is-enough',
    triggers: ['void f() { int[][] best = new int[n + 1][w + 1]; best[i][j] = best[i - 1][j]; }'],
    ignores: ['int[] best = new int[capacity + 1];'],
  },
];
