export default [
  {
    note: 'python/tisbury-treasure-hunt',
    remark: 'let-tuple-split-the-coordinate',
    ignores: ['pair = tuple(coordinate)'],
    fixes: [
      ['pair = (coordinate[0], coordinate[1])', 'pair = tuple(coordinate)'],
      ['return place[0], place[1]', 'return tuple(place)'],
    ],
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
  {
    note: 'python/tisbury-treasure-hunt',
    remark: 'cut-the-record-with-slices',
    triggers: ['def clean_up(records):\n    return [item for index, item in enumerate(records[0]) if index != 1]'],
    ignores: ['def clean_up(records):\n    return [record[:1] + record[2:] for record in records]'],
  },
];
