export default [
  {
    note: 'python/conditionals',
    remark: 'return-the-condition-itself',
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
      ['if is_valid:\n    return False\nelse:\n    return True', 'return not (is_valid)'],
      ['if is_valid:\n    return False\nreturn True', 'return not (is_valid)'],
      ['True if is_valid else False', 'is_valid'],
    ],
  },
  {
    note: 'python/conditionals',
    remark: 'compare-with-none-using-is',
    ignores: ['if name is None:\n    name = "you"'],
    fixes: [
      ['if name == None:\n    name = "you"', 'if name is None:\n    name = "you"'],
      ['found = match != None', 'found = match is not None'],
    ],
  },
  {
    note: 'python/conditionals',
    remark: 'test-a-boolean-directly',
    triggers: ['while done is not True:\n    step()', 'value != True', 'value != False'],
    ignores: ['if found:\n    pass'],
    fixes: [
      ['if found == True:\n    pass', 'if found:\n    pass'],
      ['value == False', 'not value'],
    ],
  },
  {
    note: 'python/conditionals',
    remark: 'use-in-for-several-alternatives',
    triggers: ['keep = char != "-" and char != " "'],
    ignores: ['same = a == b or a == c', 'odd = a == 1 or b == 2'],
    fixes: [['face = card == "J" or card == "Q" or card == "K"', 'face = card in ("J", "Q", "K")']],
  },
  {
    note: 'python/conditionals',
    remark: 'leave-early-to-stay-flat',
    triggers: ['if a:\n    if b:\n        if c:\n            go()'],
    ignores: ['if a:\n    if b:\n        go()'],
  },
  {
    note: 'python/conditionals',
    remark: 'assign-the-condition-itself',
    triggers: [
      'hot = False\nif degrees > 30:\n    hot = True',
      'if degrees > 30:\n    hot = True\nelse:\n    hot = False',
    ],
    ignores: ['hot = degrees > 30'],
  },
  {
    note: 'python/conditionals',
    remark: 'or-does-not-repeat-the-comparison',
    triggers: ['if card == "J" or "Q":\n    value = 10'],
    ignores: ['if card == "J" or card == "Q":\n    value = 10', 'name = given or "you"'],
  },
  {
    note: 'python/conditionals',
    remark: 'chain-the-comparison',
    ignores: ['teen = 13 <= age <= 19', 'fits = width >= 1 and height <= 9'],
    fixes: [
      ['teen = age >= 13 and age <= 19', 'teen = 13 <= age <= 19'],
      ['item > first and item <= second', 'first < item <= second'],
      ['item >= first and item < second', 'first <= item < second'],
      ['item > first and item < second', 'first < item < second'],
      ['first == item and item == second', 'first == item == second'],
    ],
  },
  {
    note: 'python/conditionals',
    remark: 'use-and-and-or-for-conditions',
    triggers: ['ok = (a > 0) & (b > 0)'],
    ignores: ['ok = a > 0 and b > 0', 'low = (bits >> 1) & 3'],
  },
  {
    note: 'python/conditionals',
    remark: 'an-empty-collection-counts-as-false',
    triggers: ['if len(stack) == 0:\n    stop()', 'if text != "":\n    go()'],
    ignores: ['if not stack:\n    stop()', 'if len(stack) == 1:\n    stop()'],
  },
  {
    note: 'python/conditionals',
    remark: 'write-not-in-and-is-not-as-one-operator',
    ignores: ['missing = key not in table'],
    fixes: [
      ['missing = not key in table', 'missing = key not in table'],
      ['not item is None', 'item is not None'],
    ],
  },
  {
    note: 'python/conditionals',
    remark: 'leave-out-the-parentheses-round-a-condition',
    triggers: ['if (n > 0):\n    go()'],
    ignores: ['if (a or b) and c:\n    go()', 'if (n := size()):\n    go()'],
  },
  {
    note: 'python/conditionals',
    remark: 'fall-back-with-or',
    ignores: ['name = given if known else "you"'],
    fixes: [['name = given if given else "you"', 'name = given or "you"']],
  },
  {
    note: 'python/conditionals',
    remark: 'compare-values-with-not-is',
    triggers: ['same = n is 1000', 'other = c is not "a"'],
    ignores: ['gone = n is None', 'ok = type(n) is int'],
  },
];
