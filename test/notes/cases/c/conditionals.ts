export default [
  {
    note: 'c/conditionals',
    remark: 'return-the-condition-itself',
    triggers: [
      'void f(void) { if (a == b) return true; else return false; }',
      'void f(void) { if (a == b) { return true; } return false; }',
      'void f(void) { b = a > 1 ? true : false; }',
    ],
    ignores: ['void f(void) { if (a == b) return true; return g(); }'],
  },
  {
    note: 'c/conditionals',
    remark: 'do-not-compare-with-true',
    triggers: ['void f(void) { if (seen == true) g(); }'],
    ignores: ['void f(void) { if (seen) g(); }'],
  },
  {
    note: 'c/conditionals',
    remark: 'drop-the-else-after-a-return',
    triggers: ['void f(void) { if (!s) { return -1; } else {\na();\nb();\nc();\nd();\ne();\n} }'],
    ignores: ['void f(void) { if (!s) { return -1; } else { return 1; } }'],
  },
  {
    note: 'c/conditionals',
    remark: 'return-early',
    triggers: ['void f(void) { if (a) { if (b) { if (c) g(); } } }'],
    ignores: ['void f(void) { if (a) { if (b) g(); } }'],
  },
  {
    note: 'c/conditionals',
    remark: 'choose-with-a-switch-or-a-table',
    triggers: ["void f(void) { if (c == 'A') g(); else if (c == 'C') h(); else if (c == 'G') i(); }"],
    ignores: ["void f(void) { if (c == 'A') g(); else if (d == 'C') h(); else if (c == 'G') i(); }"],
  },
  {
    note: 'c/conditionals',
    remark: 'look-the-value-up-in-an-array',
    triggers: [
      'void f(void) { switch (p) { case A: return 1; case B: return 4; case C: return 2; case D: return 8; case E: return 3; case F: return 5; } }',
    ],
    ignores: ['void f(void) { switch (p) { case A: return 1; case B: return 4; } }'],
  },
];
