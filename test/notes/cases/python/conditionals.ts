export default [
  {
    note: 'python/conditionals',
    remark: 'Return the condition itself',
    ignores: [
      'def big(n):\n    return n > 10',
      'def has_zero(ns):\n    for n in ns:\n        if n == 0:\n            return True\n    return False',
    ],
    fixes: [
      [
        'def big(n):\n    if n > 10:\n        return True\n    else:\n        return False',
        'def big(n):\n    return n > 10',
      ],
      [
        'def big(n):\n    limit = 10\n    if n > limit:\n        return True\n    return False',
        'def big(n):\n    limit = 10\n    return n > limit',
      ],
      ['small = False if n > 10 else True', 'small = not (n > 10)'],
    ],
  },
  {
    note: 'python/conditionals',
    remark: 'Compare with None using is',
    ignores: ['if name is None:\n    name = "you"'],
    fixes: [
      ['if name == None:\n    name = "you"', 'if name is None:\n    name = "you"'],
      ['found = match != None', 'found = match is not None'],
    ],
  },
  {
    note: 'python/conditionals',
    remark: 'Test a boolean directly',
    triggers: ['while done is not True:\n    step()'],
    ignores: ['if found:\n    pass'],
    fixes: [['if found == True:\n    pass', 'if found:\n    pass']],
  },
  {
    note: 'python/conditionals',
    remark: 'Use in for several alternatives',
    triggers: ['keep = char != "-" and char != " "'],
    ignores: ['same = a == b or a == c', 'odd = a == 1 or b == 2'],
    fixes: [['face = card == "J" or card == "Q" or card == "K"', 'face = card in ("J", "Q", "K")']],
  },
  {
    note: 'python/conditionals',
    remark: 'Leave early to stay flat',
    triggers: ['if a:\n    if b:\n        if c:\n            go()'],
    ignores: ['if a:\n    if b:\n        go()'],
  },
  {
    note: 'python/conditionals',
    remark: 'Assign the condition itself',
    triggers: [
      'hot = False\nif degrees > 30:\n    hot = True',
      'if degrees > 30:\n    hot = True\nelse:\n    hot = False',
    ],
    ignores: ['hot = degrees > 30'],
  },
  {
    note: 'python/conditionals',
    remark: 'Or does not repeat the comparison',
    triggers: ['if card == "J" or "Q":\n    value = 10'],
    ignores: ['if card == "J" or card == "Q":\n    value = 10', 'name = given or "you"'],
  },
  {
    note: 'python/conditionals',
    remark: 'Drop the else after return',
    triggers: ['def sign(n):\n    if n < 0:\n        return -1\n    else:\n        return 1'],
    ignores: [
      'def sign(n):\n    if n < 0:\n        return -1\n    return 1',
      'if n < 0:\n    raise ValueError\nelif n:\n    n = 1\nelse:\n    n = 2',
    ],
  },
  {
    note: 'python/conditionals',
    remark: 'Put the error first',
    triggers: ['if n > 0:\n    work(n)\nelse:\n    raise ValueError("too small")'],
    ignores: ['if n <= 0:\n    raise ValueError("too small")\nwork(n)'],
  },
  {
    note: 'python/conditionals',
    remark: 'Join nested conditions with and',
    triggers: ['if a:\n    if b:\n        go()'],
    ignores: ['if a:\n    if b:\n        go()\n    rest()', 'if a:\n    if b:\n        go()\nelse:\n    rest()'],
  },
  {
    note: 'python/conditionals',
    remark: 'Write elif for else followed by if',
    triggers: ['if a:\n    one()\nelse:\n    if b:\n        two()'],
    ignores: ['if a:\n    one()\nelif b:\n    two()'],
  },
  {
    note: 'python/conditionals',
    remark: 'Chain the comparison',
    ignores: ['teen = 13 <= age <= 19', 'fits = width >= 1 and height <= 9'],
    fixes: [['teen = age >= 13 and age <= 19', 'teen = 13 <= age <= 19']],
  },
  {
    note: 'python/conditionals',
    remark: 'Let the earlier branch rule it out',
    triggers: ['if n >= 80:\n    a()\nelif 60 <= n < 80:\n    b()', 'if n <= 1:\n    a()\nelif 1 < n <= 5:\n    b()'],
    ignores: ['if n >= 80:\n    a()\nelif n >= 60:\n    b()'],
  },
  {
    note: 'python/conditionals',
    remark: 'Use and and or for conditions',
    triggers: ['ok = (a > 0) & (b > 0)'],
    ignores: ['ok = a > 0 and b > 0', 'low = (bits >> 1) & 3'],
  },
  {
    note: 'python/conditionals',
    remark: 'An empty collection counts as false',
    triggers: ['if len(stack) == 0:\n    stop()', 'if text != "":\n    go()'],
    ignores: ['if not stack:\n    stop()', 'if len(stack) == 1:\n    stop()'],
  },
  {
    note: 'python/conditionals',
    remark: 'Write not in and is not as one operator',
    ignores: ['missing = key not in table'],
    fixes: [['missing = not key in table', 'missing = key not in table']],
  },
  {
    note: 'python/conditionals',
    remark: 'Leave out the parentheses round a condition',
    triggers: ['if (n > 0):\n    go()'],
    ignores: ['if (a or b) and c:\n    go()', 'if (n := size()):\n    go()'],
  },
  {
    note: 'python/conditionals',
    remark: 'Turn the empty branch round',
    triggers: ['if done:\n    pass\nelse:\n    work()', 'if busy:\n    work()\nelse:\n    pass'],
    ignores: ['if not done:\n    work()'],
  },
  {
    note: 'python/conditionals',
    remark: 'Merge branches that do the same',
    triggers: [
      'if up:\n    out.append(shift(char, key, 65) + suffix)\nelse:\n    out.append(shift(char, key, 97) + suffix)',
    ],
    ignores: ['if up:\n    one()\nelse:\n    two()'],
  },
  {
    note: 'python/conditionals',
    remark: 'Limit a value with min or max',
    triggers: ['if count < 0:\n    count = 0'],
    ignores: ['if count < 0:\n    count = 1'],
  },
  {
    note: 'python/conditionals',
    remark: 'Guard clauses',
    triggers: ['def half(n):\n    if n < 0:\n        raise ValueError("negative")\n    return n // 2'],
    ignores: ['def half(n):\n    return n // 2'],
  },
  {
    note: 'python/conditionals',
    remark: 'A condition returned directly',
    triggers: ['def big(n):\n    return n > 10'],
    ignores: ['def big(n):\n    if n > 10:\n        return True\n    return False'],
  },
  {
    note: 'python/conditionals',
    remark: 'Early returns',
    triggers: [
      'def size(n):\n    if n > 9:\n        return "big"\n    if n > 3:\n        return "medium"\n    return "small"',
    ],
    ignores: ['def size(n):\n    return "small"'],
  },
  {
    note: 'python/conditionals',
    remark: 'Name the parts of a long condition',
    triggers: ['if a and b or c and d or e and f:\n    go()'],
    ignores: ['if a and b:\n    go()'],
  },
  {
    note: 'python/conditionals',
    remark: 'Fall back with or',
    ignores: ['name = given if known else "you"'],
    fixes: [['name = given if given else "you"', 'name = given or "you"']],
  },
];
