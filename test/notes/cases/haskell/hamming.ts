export default [
  {
    note: 'haskell/hamming',
    remark: 'pairing-the-strands',
    triggers: ['count xs ys = length (filter id (zipWith (/=) xs ys))', 'distance (x : xs) (y : ys) = distance xs ys'],
    ignores: ['distance xs ys = xs !! 0 == ys !! 0'],
  },
  {
    note: 'haskell/hamming',
    remark: 'count-the-differences-directly',
    triggers: ['f xs ys = sum [if x /= y then 1 else 0 | (x, y) <- zip xs ys]'],
    ignores: ['count xs ys = length (filter id (zipWith (/=) xs ys))'],
  },
];
