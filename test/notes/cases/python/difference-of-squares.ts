export default [
  {
    note: 'python/difference-of-squares',
    remark: 'use-the-closed-form',
    triggers: [
      'def square_of_sum(n):\n    return sum(range(n + 1)) ** 2',
      'for n in range(number + 1):\n    total += n',
    ],
    ignores: ['def square_of_sum(n):\n    return (n * (n + 1) // 2) ** 2', 'total = n * (n + 1) // 2'],
  },
  {
    note: 'python/difference-of-squares',
    remark: 'divide-with-to-stay-exact',
    triggers: ['total = n * (n + 1) * (2 * n + 1) / 6', 'total = int(n * (n + 1) / 2)'],
    ignores: ['total = n * (n + 1) // 2'],
  },
  {
    note: 'python/difference-of-squares',
    remark: 'build-the-difference-from-the-other-two',
    triggers: ['def difference_of_squares(n):\n    return sum(range(n + 1)) ** 2 - squares(n)'],
    ignores: ['def difference_of_squares(n):\n    return square_of_sum(n) - sum_of_squares(n)'],
  },
  {
    note: 'python/difference-of-squares',
    remark: 'the-difference-reads-like-the-task',
    triggers: ['d = square_of_sum(n) - sum_of_squares(n)'],
    ignores: ['d = a - b', 'total = sum(n * n for n in range(limit + 1))'],
  },
  {
    note: 'python/difference-of-squares',
    remark: 'a-closed-formula',
    triggers: ['total = n * (n + 1) * (2 * n + 1) // 6'],
    ignores: ['total = sum(n * n for n in range(limit + 1))'],
  },
];
