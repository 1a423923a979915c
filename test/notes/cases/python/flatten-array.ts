export default [
  {
    note: 'python/flatten-array',
    remark: 'try-a-recursive-generator',
    triggers: ['flat.extend(flatten(item))'],
    ignores: ['flat = list(walk(items))'],
  },
  {
    note: 'python/flatten-array',
    remark: 'recursion',
    triggers: ['def flatten(items):\n    return flatten(items[0])'],
    ignores: ['def flatten(items):\n    return items'],
  },
];
