export default [
  {
    note: 'python/sublist',
    remark: 'compare-items-instead-of-text',
    triggers: ['text = ",".join(map(str, list_one))'],
    ignores: ['found = big[i:i + len(small)] == small'],
  },
  {
    note: 'python/sublist',
    remark: 'write-the-search-once',
    triggers: [
      'def sublist(a, b):\n    for i in range(len(a)):\n        check(i)\n    for i in range(len(b)):\n        check(i)',
    ],
    ignores: ['def sublist(a, b):\n    return contains(a, b)'],
  },
];
