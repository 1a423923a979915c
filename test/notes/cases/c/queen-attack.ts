export default [
  {
    note: 'c/queen-attack',
    remark: 'diagonals-by-arithmetic',
    triggers: ['void f(void) { return abs(a.row - b.row) == abs(a.column - b.column); }'],
    ignores: ['void f(void) { for (int i = 0; i < 8; i++) if (r + i == s) return 1; }'],
  },
  {
    note: 'c/queen-attack',
    remark: 'compare-the-distances',
    triggers: ['void f(void) { for (int i = 0; i < 8; i++) g(i); }'],
    ignores: ['void f(void) { return abs(a.row - b.row) == abs(a.column - b.column); }'],
  },
  {
    note: 'c/queen-attack',
    remark: 'check-a-position-in-one-place',
    triggers: [
      'void f(void) { b = a.row > 7 || a.column > 7 || c.row > 7 || c.column > 7; }',
      'void f(void) { b = a.row > 7 || a.column > 7 || c.row > 7 || c.column > 7 || a.row == c.row; }',
    ],
    ignores: ['void f(void) { return abs(a.row - b.row) == abs(a.column - b.column); }'],
  },
];
