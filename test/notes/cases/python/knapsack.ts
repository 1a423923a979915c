export default [
  {
    note: 'python/knapsack',
    remark: 'build-on-the-best-value-for-each-weight',
    triggers: [
      'choices = combinations(items, size)',
      'best = max(pack(items[1:], room), value + pack(items[1:], room - weight))',
    ],
    ignores: ['best[weight] = max(best[weight], best[weight - cost] + value)'],
  },
];
