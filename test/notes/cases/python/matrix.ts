export default [
  {
    note: 'python/matrix',
    remark: 'Parse once, in __init__',
    triggers: ['def row(self, n):\n    return self.text.splitlines()[n]'],
    ignores: ['def row(self, n):\n    return self.rows[n - 1]'],
  },
];
