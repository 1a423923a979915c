export default [
  {
    note: 'python/matrix',
    remark: 'parse-once-in-init',
    triggers: ['def row(self, n):\n    return self.text.splitlines()[n]'],
    ignores: ['def row(self, n):\n    return self.rows[n - 1]'],
  },
  {
    note: 'python/matrix',
    remark: 'parsed-once',
    triggers: [
      'def __init__(self, text):\n    self.rows = [[int(n) for n in line.split()] for line in text.splitlines()]',
    ],
    ignores: ['def __init__(self, text):\n    self.text = text'],
  },
];
