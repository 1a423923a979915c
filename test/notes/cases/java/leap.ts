export default [
  {
    note: 'java/leap',
    remark: 'show-the-grouping-with-parentheses',
    triggers: ['boolean leap = a && b || c;'],
    ignores: ['boolean leap = (a && b) || c;'],
  },
  {
    note: 'java/leap',
    remark: 'try-it-without-java-time',
    triggers: ['boolean leap = Year.isLeap(year);'],
    ignores: ['boolean leap = year % 4 == 0;'],
  },
  {
    note: 'java/leap',
    remark: 'the-rule-in-one-expression',
    triggers: ['boolean f(int y) { return y % 4 == 0 && (y % 100 != 0 || y % 400 == 0); }'],
    ignores: [
      'boolean f(int y) { return y % 4 == 0; }',
      'boolean f(int y) { if (y % 4 != 0) return false; return y % 100 != 0 || y % 400 == 0; }',
    ],
  },
  {
    note: 'java/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: [
      'boolean f(int y) { if (y % 400 == 0) return true; if (y % 100 == 0) return false; if (y % 4 == 0) return true; return false; }',
      'boolean f(int y) { if (y % 100 == 0) return y % 400 == 0; return y % 4 == 0; }',
    ],
    ignores: [
      'boolean f(int y) { return y % 4 == 0 && (y % 100 != 0 || y % 400 == 0); }',
      'boolean f(int y) { if (y % 4 == 0 && (y % 100 != 0 || y % 400 == 0)) { return true; } return false; }',
    ],
  },
];
