export default [
  {
    note: 'python/collatz-conjecture',
    remark: 'halve-with',
    ignores: ['number //= 2'],
    fixes: [
      ['number = number / 2', 'number = number // 2'],
      ['number /= 2', 'number //= 2'],
    ],
  },
  {
    note: 'python/collatz-conjecture',
    remark: 'count-the-step-once',
    triggers: ['if even:\n    n //= 2\n    count += 1\nelse:\n    n = 3 * n + 1\n    count += 1'],
    ignores: ['if even:\n    n //= 2\nelse:\n    n = 3 * n + 1\ncount += 1'],
  },
  {
    note: 'python/collatz-conjecture',
    remark: 'give-the-counter-its-own-name',
    triggers: ['def steps(n):\n    steps = 0'],
    ignores: ['def steps(n):\n    count = 0'],
  },
  {
    note: 'python/collatz-conjecture',
    remark: 'whole-number-halving',
    triggers: ['n //= 2', 'value // 2'],
    ignores: ['n /= 2'],
  },
  {
    note: 'python/collatz-conjecture',
    remark: 'count-the-steps-in-a-loop',
    triggers: ['def steps(n):\n    return 0 if n == 1 else 1 + steps(n // 2)'],
    ignores: ['def steps(n):\n    while n > 1:\n        n = following(n)'],
  },
];
