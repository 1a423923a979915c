export default [
  {
    note: 'python/tisbury-treasure-hunt',
    remark: 'let-tuple-split-the-coordinate',
    ignores: ['pair = tuple(coordinate)'],
    fixes: [['pair = (coordinate[0], coordinate[1])', 'pair = tuple(coordinate)']],
  },
  {
    note: 'python/tisbury-treasure-hunt',
    remark: 'reuse-compare-records',
    triggers: ['def create_record(a, b):\n    if tuple(a[1]) == b[1]:\n        return a + b'],
    ignores: ['def create_record(a, b):\n    if compare_records(a, b):\n        return a + b'],
  },
  {
    note: 'python/tisbury-treasure-hunt',
    remark: 'records-compared-in-one-place',
    triggers: ['same = compare_records(a, b)'],
    ignores: ['same = a == b'],
  },
];
