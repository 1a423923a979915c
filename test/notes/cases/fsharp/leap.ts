export default [
  {
    note: 'fsharp/leap',
    remark: 'the-rule-as-one-expression',
    triggers: ['let leapYear y = y % 4 = 0 && (y % 100 <> 0 || y % 400 = 0)\n'],
    ignores: ['let leapYear y = if y % 100 = 0 then false else y % 4 = 0\n'],
  },
  {
    note: 'fsharp/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: ['let leapYear y = if y % 100 = 0 then false else y % 4 = 0\n'],
    ignores: ['let leapYear y = y % 4 = 0 && (y % 100 <> 0 || y % 400 = 0)\n'],
  },
];
