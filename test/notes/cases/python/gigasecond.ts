export default [
  {
    note: 'python/gigasecond',
    remark: 'make-the-big-number-readable',
    ignores: ['later = moment + timedelta(seconds=10**9)'],
    fixes: [['later = moment + timedelta(seconds=1000000000)', 'later = moment + timedelta(seconds=1_000_000_000)']],
  },
  {
    note: 'python/gigasecond',
    remark: 'name-the-gigasecond',
    triggers: ['def add(moment):\n    return moment + timedelta(seconds=10**9)'],
    ignores: ['GIGASECOND = timedelta(seconds=10**9)'],
  },
  {
    note: 'python/gigasecond',
    remark: 'timedelta',
    triggers: ['later = moment + timedelta(seconds=10**9)'],
    ignores: ['later = moment'],
  },
];
