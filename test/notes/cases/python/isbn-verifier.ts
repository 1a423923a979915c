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
];
