export default [
  {
    note: 'python/branches',
    remark: 'drop-the-else-after-return',
    triggers: ['def sign(n):\n    if n < 0:\n        return -1\n    else:\n        return 1'],
    ignores: [
      'def sign(n):\n    if n < 0:\n        return -1\n    return 1',
      'if n < 0:\n    raise ValueError\nelif n:\n    n = 1\nelse:\n    n = 2',
    ],
  },
  {
    note: 'python/branches',
    remark: 'put-the-error-first',
    triggers: ['if n > 0:\n    work(n)\nelse:\n    raise ValueError("too small")'],
    ignores: ['if n <= 0:\n    raise ValueError("too small")\nwork(n)'],
  },
  {
    note: 'python/branches',
    remark: 'join-nested-conditions-with-and',
    triggers: ['if a:\n    if b:\n        go()'],
    ignores: ['if a:\n    if b:\n        go()\n    rest()', 'if a:\n    if b:\n        go()\nelse:\n    rest()'],
  },
  {
    note: 'python/branches',
    remark: 'write-elif-for-else-followed-by-if',
    triggers: ['if a:\n    one()\nelse:\n    if b:\n        two()'],
    ignores: ['if a:\n    one()\nelif b:\n    two()'],
  },
  {
    note: 'python/branches',
    remark: 'let-the-earlier-branch-rule-it-out',
    triggers: ['if n >= 80:\n    a()\nelif 60 <= n < 80:\n    b()', 'if n <= 1:\n    a()\nelif 1 < n <= 5:\n    b()'],
    ignores: ['if n >= 80:\n    a()\nelif n >= 60:\n    b()'],
  },
  {
    note: 'python/branches',
    remark: 'turn-the-empty-branch-round',
    triggers: [
      'if done:\n    pass\nelse:\n    work()',
      'if busy:\n    work()\nelse:\n    pass',
      'for n in ns:\n    if n > 0:\n        keep(n)\n    else:\n        continue',
    ],
    ignores: ['if not done:\n    work()'],
  },
  {
    note: 'python/branches',
    remark: 'merge-branches-that-do-the-same',
    triggers: [
      'if up:\n    out.append(shift(char, key, 65) + suffix)\nelse:\n    out.append(shift(char, key, 97) + suffix)',
    ],
    ignores: ['if up:\n    one()\nelse:\n    two()'],
  },
  {
    note: 'python/branches',
    remark: 'limit-a-value-with-min-or-max',
    triggers: ['if count < 0:\n    count = 0', 'if item > number:\n    item = number'],
    ignores: ['if count < 0:\n    count = 1'],
  },
  {
    note: 'python/branches',
    remark: 'name-the-parts-of-a-long-condition',
    triggers: ['if a and b or c and d or e and f:\n    go()'],
    ignores: ['if a and b:\n    go()'],
  },
  {
    note: 'python/branches',
    remark: 'give-each-band-a-line-of-its-own',
    triggers: ['colour = "green" if efficiency >= 80 else "orange" if efficiency >= 60 else "red"'],
    ignores: ['sign = 1 if n > 0 else -1 if n < 0 else 0'],
  },
];
