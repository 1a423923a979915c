export default [
  {
    note: 'kotlin/leap',
    remark: 'the-rule-in-one-expression',
    triggers: ['val isLeap = y % 4 == 0 && (y % 100 != 0 || y % 400 == 0)'],
    ignores: ['val isLeap = if (y % 4 != 0) false else rest(y)'],
  },
  {
    note: 'kotlin/leap',
    remark: 'a-when-for-the-cases',
    triggers: ['val isLeap = when {\ny % 400 == 0 -> true\ny % 100 == 0 -> false\nelse -> y % 4 == 0\n}'],
    ignores: ['val isLeap = if (y % 4 != 0) false else rest(y)'],
  },
  {
    note: 'kotlin/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: ['val isLeap = if (y % 4 != 0) false else rest(y)'],
    ignores: [
      'val isLeap = y % 4 == 0 && (y % 100 != 0 || y % 400 == 0)',
      'val isLeap = when {\ny % 400 == 0 -> true\ny % 100 == 0 -> false\nelse -> y % 4 == 0\n}',
    ],
  },
];
