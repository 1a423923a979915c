export default [
  {
    note: 'python/square-root',
    remark: 'find-the-root-yourself',
    triggers: ['root = number ** 0.5'],
    ignores: ['square = guess ** 2'],
  },
  {
    note: 'python/square-root',
    remark: 'halve-the-search-instead-of-counting-up',
    triggers: ['for n in range(number + 1):\n    if n * n == number:\n        found(n)'],
    ignores: [
      'for n in range(number):\n    if n * n == number:\n        found(n)\nwhile low < high:\n    middle = (low + high) // 2',
      'while guess * guess > number:\n    guess = (guess + number // guess) // 2',
    ],
  },
];
