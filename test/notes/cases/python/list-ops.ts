export default [
  {
    note: 'python/list-ops',
    remark: 'write-it-without-the-built-in',
    triggers: ['def length(items):\n    return len(items)'],
    ignores: ['def length(items):\n    return sum(1 for _ in items)'],
  },
  {
    note: 'python/list-ops',
    remark: 'leave-the-first-list-unchanged-in-append',
    triggers: ['def append(a, b):\n    a += b\n    return a'],
    ignores: ['def append(a, b):\n    out = []\n    out += a\n    return out + b'],
  },
  {
    note: 'python/list-ops',
    remark: 'add-to-one-list-instead-of-copying-it',
    triggers: ['doubled = foldl(lambda acc, item: acc + [item * 2], items, [])'],
    ignores: ['doubled = [item * 2 for item in items]'],
  },
];
