export default [
  {
    note: 'haskell/leap',
    remark: 'the-rule-as-one-expression',
    triggers: ['isLeapYear y = by 4 && (not (by 100) || by 400)'],
    ignores: ['isLeapYear y\n  | by 400 = True\n  | by 100 = False\n  | otherwise = by 4'],
  },
  {
    note: 'haskell/leap',
    remark: 'say-the-rule-in-one-expression',
    triggers: ['isLeapYear y\n  | by 400 = True\n  | by 100 = False\n  | otherwise = by 4'],
    ignores: ['isLeapYear y = by 4 && (not (by 100) || by 400)'],
  },
  {
    note: 'haskell/leap',
    remark: 'name-the-divisibility-test',
    triggers: ['isLeapYear y = mod y 4 == 0 && (mod y 100 /= 0 || mod y 400 == 0)'],
    ignores: ['isLeapYear y = by 4 && (not (by 100) || by 400)'],
  },
];
