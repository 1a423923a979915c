export default [
  {
    note: 'ruby/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: [
      'def leap?(y)\n  return true if y % 400 == 0\n  return false if y % 100 == 0\n  y % 4 == 0\nend',
      'def leap?(y)\n  if y % 400 == 0 then true\n  elsif y % 100 == 0 then false\n  elsif y % 4 == 0 then true\n  end\nend',
    ],
    ignores: ['def leap?(y)\n  y % 4 == 0 && (y % 100 != 0 || y % 400 == 0)\nend'],
  },
  {
    note: 'ruby/leap',
    remark: 'show-the-grouping-with-parentheses',
    triggers: ['leap = a || b && c'],
    ignores: ['leap = a || (b && c)'],
  },
  {
    note: 'ruby/leap',
    remark: 'name-the-divisibility-test',
    triggers: ['def leap?(y)\n  y % 4 == 0 && (y % 100 != 0 || y % 400 == 0)\nend'],
    ignores: ['def leap?(y)\n  divisible?(y, 4)\nend'],
  },
  {
    note: 'ruby/leap',
    remark: 'the-rule-in-one-expression',
    triggers: ['leap = y % 4 == 0 && (y % 100 != 0 || y % 400 == 0)'],
    ignores: ['leap = y % 4 == 0'],
  },
];
