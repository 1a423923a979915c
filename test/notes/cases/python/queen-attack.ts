export default [
  {
    note: 'python/queen-attack',
    remark: 'find-the-diagonals-with-abs',
    triggers: ['def can_attack(self, o):\n    for i in range(8):\n        go()'],
    ignores: ['def can_attack(self, o):\n    return abs(a) == abs(b)'],
  },
];
