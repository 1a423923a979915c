export default [
  {
    note: 'csharp/leap',
    remark: 'turn-the-branches-into-one-expression',
    triggers: ['void F() { if (year % 400 == 0) return true; }'],
    ignores: [
      'bool F() { return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0); }',
      'class C { bool F(int y) => By(y, 4) && (!By(y, 100) || By(y, 400)); }',
    ],
  },
  {
    note: 'csharp/leap',
    remark: 'try-it-without-datetime',
    triggers: ['void F() { return DateTime.IsLeapYear(year); }'],
    ignores: ['bool F() { return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0); }'],
  },
  {
    note: 'csharp/leap',
    remark: 'the-rule-in-one-expression',
    triggers: ['void F() { return y % 4 == 0 && (y % 100 != 0 || y % 400 == 0); }'],
    ignores: ['void F() { return y % 4 == 0; }'],
  },
];
