export default [
  {
    note: 'haskell/armstrong-numbers',
    remark: 'digits-by-arithmetic',
    triggers: ['digits n = n `mod` 10 : digits (n `div` 10)'],
    ignores: ['digits = map digitToInt . show'],
  },
  {
    note: 'haskell/armstrong-numbers',
    remark: 'take-the-digits-by-arithmetic',
    triggers: ['digits = map digitToInt . show'],
    ignores: ['digits n = n `mod` 10 : digits (n `div` 10)'],
  },
];
