export default [
  {
    note: 'haskell/difference-of-squares',
    remark: 'the-closed-forms',
    triggers: ['sumOfSquares n = n * (n + 1) * (2 * n + 1) `div` 6'],
    ignores: ['sumOfSquares n = sum [x * x | x <- [1 .. n]]'],
  },
  {
    note: 'haskell/difference-of-squares',
    remark: 'look-for-the-closed-forms',
    triggers: ['sumOfSquares n = sum [x * x | x <- [1 .. n]]'],
    ignores: ['sumOfSquares n = n * (n + 1) * (2 * n + 1) `div` 6'],
  },
];
