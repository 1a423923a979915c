export default [
  {
    note: 'python/sum-of-multiples',
    remark: 'step-through-the-multiples',
    triggers: ['hit = n % factor == 0'],
    ignores: ['hits = range(factor, limit, factor)'],
  },
  {
    note: 'python/sum-of-multiples',
    remark: 'multiples-from-range',
    triggers: ['hits = range(factor, limit, factor)'],
    ignores: ['hits = range(limit)'],
  },
  {
    note: 'python/sum-of-multiples',
    remark: 'add-to-the-set-in-place',
    triggers: ['s = s.union(value)', 's = s | value'],
    ignores: ['multiples.update(range(factor, limit, factor))'],
  },
];
