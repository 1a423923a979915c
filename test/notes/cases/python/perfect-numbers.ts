export default [
  {
    note: 'python/perfect-numbers',
    remark: 'give-the-aliquot-sum-a-function',
    triggers: ['def classify(n):\n    for d in divisors:\n        add(d)'],
    ignores: ['def classify(n):\n    total = aliquot_sum(n)'],
  },
  {
    note: 'python/perfect-numbers',
    remark: 'add-up-the-divisors-once',
    triggers: [
      'def classify(n):\n    if sum(factors) > n:\n        return 1\n    if sum(factors) < n:\n        return 2',
    ],
    ignores: ['def classify(n):\n    total = sum(factors)'],
  },
  {
    note: 'python/perfect-numbers',
    remark: 'a-search-up-to-the-square-root',
    triggers: [
      'ds = range(2, isqrt(n) + 1)',
      'while divisor * divisor <= number:\n    divisor += 1',
      'if number % d == 0:\n    found.add(number // d)',
    ],
    ignores: ['ds = range(1, n)', 'def aliquot(n):\n    return sum(d for d in range(1, n) if n % d == 0)'],
  },
  {
    note: 'python/perfect-numbers',
    remark: 'find-the-divisors-in-pairs',
    triggers: ['def aliquot(n):\n    return sum(d for d in range(1, n) if n % d == 0)'],
    ignores: ['while divisor * divisor <= number:\n    divisor += 1'],
  },
];
