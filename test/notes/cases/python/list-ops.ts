export default [
  {
    note: 'python/list-ops',
    remark: 'Write it without the built-in',
    triggers: ['def length(items):\n    return len(items)'],
    ignores: ['def length(items):\n    return sum(1 for _ in items)'],
  },
];
