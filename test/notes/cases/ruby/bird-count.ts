export default [
  {
    note: 'ruby/bird-count',
    remark: 'count-yesterday-from-the-end',
    triggers: ['yesterday = days[5]'],
    ignores: ['yesterday = days[-2]'],
  },
  {
    note: 'ruby/bird-count',
    remark: 'ask-for-a-zero-directly',
    triggers: ['quiet = days.any? { |n| n == 0 }'],
    ignores: ['quiet = days.include?(0)'],
  },
  {
    note: 'ruby/bird-count',
    remark: 'name-the-busy-day-limit',
    triggers: ['busy = n >= 5'],
    ignores: ['busy = n >= BUSY_DAY'],
  },
];
