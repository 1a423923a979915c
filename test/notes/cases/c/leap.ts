export default [
  {
    note: 'c/leap',
    remark: 'the-rule-in-one-expression',
    triggers: [
      'void f(void) { return y % 4 == 0 && (y % 100 != 0 || y % 400 == 0); }',
      'void f(void) { if (y % 4 == 0 && (y % 100 != 0 || y % 400 == 0)) return true; return false; }',
    ],
    ignores: ['void f(void) { if (y % 400 == 0) return true; if (y % 100 == 0) return false; return y % 4 == 0; }'],
  },
  {
    note: 'c/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: ['void f(void) { if (y % 400 == 0) return true; if (y % 100 == 0) return false; return y % 4 == 0; }'],
    ignores: ['#include "stub.h"', 'void f(void) { return y % 4 == 0 && (y % 100 != 0 || y % 400 == 0); }'],
  },
  {
    note: 'c/leap',
    remark: 'compare-the-remainder-with-zero',
    triggers: ['void f(void) { return !(y % 4); }'],
    ignores: ['void f(void) { return y % 4 == 0 && (y % 100 != 0 || y % 400 == 0); }'],
  },
];
