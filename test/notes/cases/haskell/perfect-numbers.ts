export default [
  {
    note: 'haskell/perfect-numbers',
    remark: 'three-outcomes-from-compare',
    triggers: ['f s n = compare s n'],
    ignores: ['f s n\n  | s < n = Deficient\n  | otherwise = Perfect'],
  },
  {
    note: 'haskell/perfect-numbers',
    remark: 'let-compare-choose',
    triggers: ['f s n\n  | s < n = Deficient\n  | otherwise = Perfect'],
    ignores: ['f s n = compare s n'],
  },
  {
    note: 'haskell/perfect-numbers',
    remark: 'stop-the-search-earlier',
    triggers: ['divisors n = [d | d <- [1 .. n - 1], mod n d == 0]'],
    ignores: ['f s n = compare s n'],
  },
];
