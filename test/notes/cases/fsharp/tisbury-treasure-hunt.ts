export default [
  {
    note: 'fsharp/tisbury-treasure-hunt',
    remark: 'reusing-the-comparison',
    triggers: ['let createRecord a b = if compareRecords a b then 1 else 0\n'],
    ignores: ['let createRecord (_, a) (_, b, _) = if convert a = b then 1 else 0\n'],
  },
  {
    note: 'fsharp/tisbury-treasure-hunt',
    remark: 'reuse-the-comparison',
    triggers: ['let createRecord (_, a) (_, b, _) = if convert a = b then 1 else 0\n'],
    ignores: ['let createRecord a b = if compareRecords a b then 1 else 0\n'],
  },
];
