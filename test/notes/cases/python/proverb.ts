export default [
  {
    note: 'python/proverb',
    remark: 'neighbours-in-pairs',
    triggers: ['pairs = zip(items, items[1:])'],
    ignores: ['def lines(items):\n    return [line(items[i], items[i + 1]) for i in range(len(items) - 1)]'],
  },
  {
    note: 'python/proverb',
    remark: 'pair-each-item-with-the-next',
    triggers: ['def lines(items):\n    return [line(items[i], items[i + 1]) for i in range(len(items) - 1)]'],
    ignores: ['pairs = zip(items, items[1:])'],
  },
];
