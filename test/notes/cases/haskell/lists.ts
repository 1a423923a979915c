export default [
  {
    note: 'haskell/lists',
    remark: 'build-the-list-from-the-front',
    triggers: ['go acc (x : xs) = go (acc ++ [x]) xs', 'rev (x : xs) = rev xs ++ [x]'],
    ignores: ['go acc (x : xs) = go (x : acc) xs'],
  },
  {
    note: 'haskell/lists',
    remark: 'ask-null-not-length',
    triggers: ['f xs = length xs == 0'],
    ignores: ['f xs = length xs == 2'],
  },
  {
    note: 'haskell/lists',
    remark: 'this-fold-has-a-name',
    triggers: ['total = foldl (+) 0'],
    ignores: ['total = foldl (+) 1'],
  },
  {
    note: 'haskell/lists',
    remark: 'this-recursion-is-a-map',
    triggers: ['double [] = []\ndouble (x : xs) = x * 2 : double xs'],
    ignores: ['sums [] = []\nsums (x : xs) = sum xs : sums xs'],
  },
  {
    note: 'haskell/lists',
    remark: 'use-concatmap',
    triggers: ['f = concat . map show'],
    ignores: ['f = concatMap show'],
  },
  {
    note: 'haskell/lists',
    remark: 'ask-any-or-all',
    triggers: ['f = and . map even'],
    ignores: ['f = all even'],
  },
  {
    note: 'haskell/lists',
    remark: 'mind-the-cost-of-nub',
    triggers: ['f n = sum (nub [1 .. n])'],
    ignores: ['f xs = length (nub xs)'],
  },
  {
    note: 'haskell/lists',
    remark: 'fold-strictly',
    triggers: ['f = foldl step 0'],
    ignores: ["f = foldl' step 0"],
  },
  {
    note: 'haskell/lists',
    remark: 'let-digittoint-read-the-digit',
    triggers: ["f c = ord c - ord '0'"],
    ignores: ['f c = digitToInt c'],
  },
  {
    note: 'haskell/lists',
    remark: 'count-in-a-map',
    triggers: ['count (x : xs) = (x, length (filter (== x) xs)) : count (filter (/= x) xs)'],
    ignores: ['count xs = length (filter (== 1) xs)'],
  },
  {
    note: 'haskell/lists',
    remark: 'join-with-intercalate',
    triggers: ['f = foldl (\\a b -> a ++ ", " ++ b) ""'],
    ignores: ['f = intercalate ", "'],
  },
  {
    note: 'haskell/lists',
    remark: 'let-divmod-do-both',
    triggers: ['f n = (n `div` 60, n `mod` 60)'],
    ignores: ['f n = (n `div` 60, n `mod` 24)'],
  },
];
