export default [
  {
    note: 'python/numbers',
    remark: 'divide-whole-numbers-with',
    triggers: ['(int)(a / b)'],
    ignores: ['middle = len(items) // 2'],
    fixes: [
      ['middle = int(len(items) / 2)', 'middle = len(items) // 2'],
      ['math.floor(first / second)', 'first // second'],
      ['floor(first / second)', 'first // second'],
    ],
  },
  {
    note: 'python/numbers',
    remark: 'raise-to-a-power-with',
    triggers: ['area = math.pow(side, 2)'],
    ignores: ['area = side**2'],
  },
  {
    note: 'python/numbers',
    remark: 'update-in-place',
    triggers: ['for n in ns:\n    total = total + n'],
    ignores: ['for n in ns:\n    total += n'],
  },
  {
    note: 'python/numbers',
    remark: 'get-quotient-and-remainder-from-divmod',
    ignores: ['hours = total // 60\nseconds = other % 60'],
    fixes: [
      ['hours = total // 60\nminutes = total % 60', 'hours, minutes = divmod(total, 60)'],
      ['result = first % second\nq = first // second', 'q, result = divmod(first, second)'],
      ['result = first % second\nfirst //= second', 'first, result = divmod(first, second)'],
    ],
  },
  {
    note: 'python/numbers',
    remark: 'stop-looking-for-divisors-at-the-square-root',
    triggers: [
      'for d in range(2, n):\n    if n % d == 0:\n        found(d)',
      'total = sum(d for d in range(1, n // 2 + 1) if n % d == 0)',
    ],
    ignores: ['for d in range(2, isqrt(n) + 1):\n    if n % d == 0:\n        found(d)'],
  },
  {
    note: 'python/numbers',
    remark: 'name-the-repeated-number',
    triggers: [
      'def a(s):\n    return s / 86400\ndef b(s):\n    return s % 86400',
      'def clock(s):\n    days = s // 3600\n    rest = s % 3600\n    return days * 3600 + rest + 3600',
    ],
    ignores: ['DAY = 86400\ndef a(s):\n    return s / DAY'],
  },
  {
    note: 'python/numbers',
    remark: 'leave-out-arithmetic-that-changes-nothing',
    triggers: ['grains = 1 * 2**n', 'dx = x - 0'],
    ignores: ['top = 1 + n'],
  },
];
