export default [
  {
    note: 'python/grains',
    remark: 'stay-with-integers',
    triggers: ['grains = int(math.pow(2, number - 1))', 'from math import pow'],
    ignores: ['grains = pow(2, number - 1)'],
  },
  {
    note: 'python/grains',
    remark: 'find-the-total-without-adding',
    triggers: [
      'def total():\n    return sum(square(n) for n in range(1, 65))',
      'def total():\n    grains = 0\n    for n in range(SQUARES):\n        grains += 2**n\n    return grains',
    ],
    ignores: [
      'def square(n):\n    if n not in range(1, 65):\n        raise ValueError("no")\ndef total():\n    return square(64) * 2 - 1',
      'def total():\n    return sum(range(1, 65))',
    ],
  },
  {
    note: 'python/grains',
    remark: 'chain-the-range-check',
    triggers: [
      'if number < 1 or number > 64:\n    raise ValueError("no such square")',
      'bad = number <= 0 or number > 64',
      'number > 64 or number < 1',
    ],
    ignores: ['if not 1 <= number <= 64:\n    raise ValueError("no such square")'],
  },
  {
    note: 'python/grains',
    remark: 'name-the-size-of-the-board',
    triggers: ['def square(n):\n    check(n <= 64)\ndef total():\n    return 2**64 - 1'],
    ignores: ['SQUARES = 64\ndef total():\n    return 2**SQUARES - 1'],
  },
  {
    note: 'python/grains',
    remark: 'get-a-square-from-a-power-of-two',
    triggers: ['def square(n):\n    grains = 1\n    for _ in range(n - 1):\n        grains *= 2\n    return grains'],
    ignores: ['def square(n):\n    return 2 ** (n - 1)'],
  },
  {
    note: 'python/grains',
    remark: 'the-total-in-one-step',
    triggers: ['def total():\n    return 2**64 - 1'],
    ignores: ['def total():\n    return sum(range(1, 65))'],
  },
];
