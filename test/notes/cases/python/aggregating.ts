export default [
  {
    note: 'python/aggregating',
    remark: 'let-any-and-all-do-the-searching',
    triggers: [
      'def has_zero(ns):\n    for n in ns:\n        if n == 0:\n            return True\n    return False',
      'def all_even(ns):\n    for n in ns:\n        if n % 2:\n            return False\n    return True',
    ],
    ignores: ['def first(ns):\n    for n in ns:\n        if n:\n            return n\n    return False'],
  },
  {
    note: 'python/aggregating',
    remark: 'add-up-with-sum',
    triggers: [
      'total = 0\nfor n in numbers:\n    total += n * n',
      'count = 0\nfor n in numbers:\n    if n > 0:\n        count += 1',
    ],
    ignores: [
      'text = ""\nfor word in words:\n    text += word',
      'total = 0\nfor n in numbers:\n    total += n\n    show(total)',
    ],
  },
  {
    note: 'python/aggregating',
    remark: 'replace-the-flag-with-an-early-exit',
    triggers: ['prime = True\nfor d in divisors:\n    if n % d == 0:\n        prime = False\n        break'],
    ignores: ['prime = all(n % d for d in divisors)'],
  },
];
