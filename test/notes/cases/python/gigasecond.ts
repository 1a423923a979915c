export default [
  {
    note: 'python/gigasecond',
    remark: 'Make the big number readable',
    ignores: ['later = moment + timedelta(seconds=10**9)'],
    fixes: [['later = moment + timedelta(seconds=1000000000)', 'later = moment + timedelta(seconds=1_000_000_000)']],
  },
  {
    note: 'python/gigasecond',
    remark: 'Name the gigasecond',
    triggers: ['def add(moment):\n    return moment + timedelta(seconds=10**9)'],
    ignores: ['GIGASECOND = timedelta(seconds=10**9)'],
  },
  {
    note: 'python/gigasecond',
    remark: 'Timedelta',
    triggers: ['later = moment + timedelta(seconds=10**9)'],
    ignores: ['later = moment'],
  },
];
