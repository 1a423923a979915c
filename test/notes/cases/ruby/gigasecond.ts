export default [
  {
    note: 'ruby/gigasecond',
    remark: 'name-the-gigasecond',
    triggers: ['def from(time)\n  time + 10**9\nend'],
    ignores: ['GIGASECOND = 10**9'],
  },
  {
    note: 'ruby/gigasecond',
    remark: 'add-to-the-time-directly',
    triggers: ['later = Time.at(time.to_i + GIGASECOND)'],
    ignores: ['later = time + GIGASECOND'],
  },
  {
    note: 'ruby/gigasecond',
    remark: 'plain-time-arithmetic',
    triggers: ['def from(time)\n  time + GIGASECOND\nend'],
    ignores: ['def from(time)\n  time\nend'],
  },
];
