export default [
  {
    note: 'cpp/making-the-grade',
    remark: 'name-the-pass-mark',
    triggers: ['void f() { if (score <= 40) n++; }'],
    ignores: ['void f() { const int fail_limit{40}; }'],
  },
  {
    note: 'cpp/making-the-grade',
    remark: 'a-loop-without-an-index',
    triggers: ['void f() { for (size_t i = 0; i < v.size(); i++) sum += v[i]; }'],
    ignores: ['void f() { for (int score : v) sum += score; }'],
  },
  {
    note: 'cpp/making-the-grade',
    remark: 'fill-the-thresholds-in-a-loop',
    triggers: ['void letter_grades(int h) { g[2] = 41 + 2 * s; g[3] = 41 + 3 * s; }'],
    ignores: ['void letter_grades(int h) { for (int i = 0; i < 4; i++) g[i] = 41 + i * s; }'],
  },
  {
    note: 'cpp/making-the-grade',
    remark: 'return-at-the-first-perfect-score',
    triggers: ['void perfect_score() { for (;;) { if (s[i] == 100) { name = names[i]; break; } } }'],
    ignores: ['void perfect_score() { for (;;) { if (s[i] == 100) return names[i]; } }'],
  },
  {
    note: 'cpp/making-the-grade',
    remark: 'a-visible-conversion',
    triggers: ['void f() { out.push_back(static_cast<int>(score)); }'],
    ignores: ['void f() { out.push_back(score); }'],
  },
];
