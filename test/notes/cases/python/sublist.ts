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
  {
    note: 'python/sublist',
    remark: 'slices-compared',
    triggers: ['found = big[i:i + len(small)] == small'],
    ignores: [
      'def contains(big, small):\n    return any(all(big[i + j] == x for j, x in enumerate(small)) for i in range(len(big)))',
    ],
  },
  {
    note: 'python/sublist',
    remark: 'compare-a-slice-at-a-time',
    triggers: [
      'def contains(big, small):\n    return any(all(big[i + j] == x for j, x in enumerate(small)) for i in range(len(big)))',
    ],
    ignores: ['found = big[i:i + len(small)] == small'],
  },
  {
    note: 'python/sublist',
    remark: 'return-the-named-results',
    triggers: ['def sublist(a, b):\n    return 2'],
    ignores: ['def sublist(a, b):\n    return EQUAL'],
  },
];
