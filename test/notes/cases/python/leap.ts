export default [
  {
    note: 'python/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: [
      'def leap_year(y):\n    if y % 400 == 0:\n        return True\n    if y % 100 == 0:\n        return False\n    if y % 4 == 0:\n        return True\n    return False',
    ],
    ignores: ['def leap_year(y):\n    return y % 4 == 0 and (y % 100 != 0 or y % 400 == 0)'],
  },
  {
    note: 'python/leap',
    remark: 'show-the-grouping-with-parentheses',
    triggers: ['leap = year % 4 == 0 and year % 100 != 0 or year % 400 == 0'],
    ignores: [
      'leap = (year % 4 == 0 and year % 100 != 0) or year % 400 == 0',
      'leap = year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)',
    ],
  },
  {
    note: 'python/leap',
    remark: 'compare-the-remainder-with-zero',
    triggers: ['leap = not year % 4 and year % 100 != 0'],
    ignores: ['leap = year % 4 == 0 and not year % 100 == 0'],
  },
  {
    note: 'python/leap',
    remark: 'try-it-without-the-calendar-module',
    triggers: ['def leap_year(year):\n    return calendar.isleap(year)', 'from calendar import isleap'],
    ignores: ['def leap_year(year):\n    return year % 4 == 0'],
  },
  {
    note: 'python/leap',
    remark: 'the-rule-in-one-expression',
    triggers: ['def leap_year(y):\n    return y % 4 == 0 and (y % 100 != 0 or y % 400 == 0)'],
    ignores: ['def leap_year(y):\n    return y % 4 == 0'],
  },
];
