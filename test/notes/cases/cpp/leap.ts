export default [
  {
    note: 'cpp/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: ['void f() { if (y % 400 == 0) return true; if (y % 100 == 0) return false; return y % 4 == 0; }'],
    ignores: ['void f() { return y % 4 == 0 && (y % 100 != 0 || y % 400 == 0); }'],
  },
  {
    note: 'cpp/leap',
    remark: 'compare-the-remainder-with-zero',
    triggers: ['void f() { return !(y % 4); }'],
    ignores: ['void f() { return y % 4 == 0; }'],
  },
  {
    note: 'cpp/leap',
    remark: 'the-rule-in-one-expression',
    triggers: ['void f() { return y % 4 == 0 && (y % 100 != 0 || y % 400 == 0); }'],
    ignores: ['void f() { return y % 4 == 0; }'],
  },
  {
    note: 'cpp/leap',
    remark: 'try-the-rule-as-one-expression',
    triggers: ['bool f(int y) { if (y % 100 == 0) return y % 400 == 0; return y % 4 == 0; }'],
    ignores: [
      'bool f(int y) { return y % 4 == 0 && (y % 100 != 0 || y % 400 == 0); }',
      'bool f(int y) { return by(y, 4) && (!by(y, 100) || by(y, 400)); }',
    ],
  },
];
