export default [
  {
    note: 'cpp/triangle',
    remark: 'keep-the-validation-apart',
    triggers: ['int kind() { if (a) throw e; if (b) throw e; if (c) throw e; }'],
    ignores: ['int kind() { validate(a, b, c); }'],
  },
  {
    note: 'cpp/triangle',
    remark: 'one-test-for-zero-and-negative-sides',
    triggers: ['void f() { if (a == 0) stop(); if (a < 0) stop(); }'],
    ignores: ['void f() { if (a <= 0) stop(); }'],
  },
  {
    note: 'cpp/triangle',
    remark: 'the-last-case-needs-no-test',
    triggers: ['void f() { if (a != b && b != c && a != c) return scalene; }'],
    ignores: ['void f() { return scalene; }'],
  },
  {
    note: 'cpp/triangle',
    remark: 'use-an-enum-for-the-kinds',
    triggers: ['const int equilateral = 0;'],
    ignores: ['enum class flavor { equilateral };'],
  },
  {
    note: 'cpp/triangle',
    remark: 'one-side-of-zero-is-enough',
    triggers: [
      'void f() { if (a == 0 && b == 0 && c == 0) throw e; }',
      'void f() { if ((a == 0) && (b == 0) && (c == 0)) throw e; }',
    ],
    ignores: ['void f() { if (a <= 0 || b <= 0 || c <= 0) throw e; }'],
  },
];
