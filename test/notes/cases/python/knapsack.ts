export default [
  {
    note: 'python/knapsack',
    remark: 'build-on-the-best-value-for-each-weight',
    triggers: ['choices = combinations(items, size)'],
    ignores: ['best[weight] = max(best[weight], best[weight - cost] + value)'],
  },
];
