export default [
  {
    note: 'cpp/queen-attack',
    remark: 'compare-the-two-distances',
    triggers: ['bool can_attack() { for (int i = 0; i < 8; i++) step(i); }'],
    ignores: ['bool can_attack() { return std::abs(dx) == std::abs(dy); }'],
  },
  {
    note: 'cpp/queen-attack',
    remark: 'name-the-size-of-the-board',
    triggers: ['void f() { return row < 8; }'],
    ignores: ['void f() { return row < board_size; }'],
  },
  {
    note: 'cpp/queen-attack',
    remark: 'diagonals-by-distance',
    triggers: ['void f() { return std::abs(dx) == std::abs(dy); }'],
    ignores: ['void f() { return dx == 0; }'],
  },
  {
    note: 'cpp/queen-attack',
    remark: 'check-a-position-in-one-place',
    triggers: [
      'void f() { return a.first < 0 || a.second < 0 || a.first > 7 || a.second > 7 || b.first < 0 || b.second < 0 || b.first > 7 || b.second > 7; }',
    ],
    ignores: ['void f() { return on_board(a) && on_board(b); }'],
  },
];
