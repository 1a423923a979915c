export default [
  {
    note: 'python/hamming',
    remark: 'walk-both-strands-with-zip',
    triggers: [
      'for i in range(len(a)):\n    if a[i] != b[i]:\n        count += 1',
      'first[index] == second[index]',
      'value != strand_b[index]',
      'def distance(a, b):\n    return sum(x != b[i] for i, x in enumerate(a))',
    ],
    ignores: ['count = sum(x != y for x, y in zip(a, b))', 'zip(value)'],
  },
  {
    note: 'python/hamming',
    remark: 'count-with-sum',
    triggers: ['for x, y in zip(a, b):\n    if x != y:\n        count += 1'],
    ignores: ['count = sum(x != y for x, y in zip(a, b))'],
  },
  {
    note: 'python/hamming',
    remark: 'reject-unequal-strands-first',
    triggers: ['if len(a) == len(b):\n    count(a, b)\nelse:\n    raise ValueError("unequal")'],
    ignores: ['if len(a) != len(b):\n    raise ValueError("unequal")'],
  },
  {
    note: 'python/hamming',
    remark: 'empty-strands-need-no-special-case',
    triggers: ['def distance(a, b):\n    if a == b:\n        return 0'],
    ignores: ['def distance(a, b):\n    return 0'],
  },
  {
    note: 'python/hamming',
    remark: 'pairs-from-zip',
    triggers: ['zip(value)', 'map(value, value, value)'],
    ignores: ['def distance(a, b):\n    return sum(x != b[i] for i, x in enumerate(a))'],
  },
];
