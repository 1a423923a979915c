export default [
  {
    note: 'rust/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: [
      'fn f() { if year % 400 == 0 { return true; } year % 4 == 0 && year % 100 != 0 }',
      'fn f() { if year % 4 != 0 { return false; } year % 100 != 0 || year % 400 == 0 }',
      'fn f() { if year % 400 == 0 { true } else { year % 4 == 0 } }',
    ],
    ignores: ['fn f() { year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) }'],
  },
  {
    note: 'rust/leap',
    remark: 'show-the-grouping-with-parentheses',
    triggers: [
      'fn f() { year % 4 == 0 && year % 100 != 0 || year % 400 == 0 }',
      'fn f() { year % 400 == 0 || year % 4 == 0 && year % 100 != 0 }',
    ],
    ignores: [
      'fn f() { (year % 4 == 0 && year % 100 != 0) || year % 400 == 0 }',
      'fn f() { year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) }',
    ],
  },
  {
    note: 'rust/leap',
    remark: 'let-the-common-case-decide-first',
    triggers: ['fn f() { y % 400 == 0 || (y % 4 == 0 && y % 100 != 0) }'],
    ignores: ['fn f() { y % 4 == 0 && (y % 100 != 0 || y % 400 == 0) }'],
  },
  {
    note: 'rust/leap',
    remark: 'the-rule-in-one-expression',
    triggers: ['fn f() { y % 4 == 0 && (y % 100 != 0 || y % 400 == 0) }'],
    ignores: ['fn f() { if y % 4 == 0 { true } else { false } }'],
  },
];
