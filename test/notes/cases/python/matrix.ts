export default [
  {
    note: 'python/matrix',
    remark: 'parse-once-in-init',
    triggers: ['def row(self, n):\n    return self.text.splitlines()[n]'],
    ignores: ['def row(self, n):\n    return self.rows[n - 1]'],
  },
];
