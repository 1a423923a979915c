export default [
  {
    note: 'python/roman-numerals',
    remark: 'put-the-subtractive-pairs-in-the-table',
    triggers: ['if digit == 9:\n    nine()'],
    ignores: ['if number >= value:\n    take()'],
  },
];
