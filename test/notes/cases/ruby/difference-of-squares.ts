export default [
  {
    note: 'ruby/difference-of-squares',
    remark: 'use-the-closed-form',
    triggers: ['total = (1..n).sum { |i| i * i }'],
    ignores: ['total = n * (n + 1) / 2'],
  },
  {
    note: 'ruby/difference-of-squares',
    remark: 'the-difference-reads-like-the-task',
    triggers: ['difference = square_of_sum - sum_of_squares'],
    ignores: ['difference = a - b'],
  },
];
