export default [
  {
    note: 'haskell/sum-of-multiples',
    remark: 'each-multiple-once',
    triggers: ['f fs n = sum [x | x <- [1 .. n - 1], any (divides x) fs]'],
    ignores: ['f = sum . nub . concatMap multiples'],
  },
  {
    note: 'haskell/sum-of-multiples',
    remark: 'avoid-the-search-for-duplicates',
    triggers: ['f = sum . nub . concatMap multiples'],
    ignores: ['f fs n = sum [x | x <- [1 .. n - 1], any (divides x) fs]'],
  },
];
