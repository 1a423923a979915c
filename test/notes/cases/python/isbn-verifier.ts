export default [
  {
    note: 'python/isbn-verifier',
    remark: 'check-the-shape-before-adding-up',
    triggers: [
      'def valid(s):\n    for i, c in enumerate(s):\n        if not c.isdigit():\n            return False\n        total += int(c) * (10 - i)',
    ],
    ignores: ['total = sum(d * w for d, w in zip(digits, weights))'],
  },
  {
    note: 'python/isbn-verifier',
    remark: 'pair-digits-and-weights-with-zip',
    triggers: ['for d in digits:\n    total += d * weight\n    weight -= 1'],
    ignores: ['total = sum(d * w for d, w in zip(digits, range(10, 0, -1)))'],
  },
  {
    note: 'python/isbn-verifier',
    remark: 'use-isdecimal-before-int',
    ignores: ['ok = char.isdecimal()'],
    fixes: [['ok = char.isnumeric()', 'ok = char.isdecimal()']],
  },
  {
    note: 'python/isbn-verifier',
    remark: 'a-weighted-sum',
    triggers: ['sum(value)', 'total = sum(digit * weight for digit, weight in pairs)'],
    ignores: [
      'def is_valid(isbn):\n    total = 0\n    for i in range(10):\n        total += int(isbn[i]) * (10 - i)\n    return total % 11 == 0',
    ],
  },
  {
    note: 'python/isbn-verifier',
    remark: 'write-the-formula-as-one-sum',
    triggers: [
      'def is_valid(isbn):\n    total = 0\n    for i in range(10):\n        total += int(isbn[i]) * (10 - i)\n    return total % 11 == 0',
    ],
    ignores: ['sum(value)'],
  },
];
