export default [
  {
    note: 'haskell/conditionals',
    remark: 'return-the-condition-itself',
    triggers: ['f n = if n > 0 then True else False', 'f n\n  | n > 0 = True\n  | otherwise = False'],
    ignores: ['f n = if n > 0 then 1 else 0'],
  },
  {
    note: 'haskell/conditionals',
    remark: 'line-the-cases-up-as-guards',
    triggers: ['f n = if n < 0 then 0 else if n < 9 then 1 else 2'],
    ignores: ['f n = if n < 0 then 0 else 1'],
  },
  {
    note: 'haskell/conditionals',
    remark: 'match-on-the-values',
    triggers: ["f c\n  | c == 'a' = 1\n  | c == 'b' = 2\n  | c == 'c' = 3\n  | otherwise = 0"],
    ignores: ["f a b c\n  | a == 'a' = 1\n  | b == 'b' = 2\n  | c == 'c' = 3\n  | otherwise = 0"],
  },
  {
    note: 'haskell/conditionals',
    remark: 'use-the-bool-as-it-is',
    triggers: ['f x = even x == False'],
    ignores: ['f x = not (even x)'],
  },
  {
    note: 'haskell/conditionals',
    remark: 'let-fmap-pass-the-failure-on',
    triggers: ['f m = case m of\n  Nothing -> Nothing\n  Just n -> Just (n + 1)'],
    ignores: ['f m = case m of\n  Nothing -> Just 0\n  Just n -> Just (n + 1)'],
  },
  {
    note: 'haskell/conditionals',
    remark: 'say-even-or-odd',
    triggers: ['f n = n `mod` 2 == 0'],
    ignores: ['f n = n `mod` 20 == 0'],
  },
];
