export default [
  {
    note: 'haskell/partial-functions',
    remark: 'match-instead-of-taking-head-and-tail',
    triggers: ['total xs = head xs + total (tail xs)', "valid ds = head ds > '1' && ds !! 3 > '1'"],
    ignores: ['total (x : xs) = x + total xs'],
  },
  {
    note: 'haskell/partial-functions',
    remark: 'handle-the-maybe-without-fromjust',
    triggers: ['f x = fromJust (lookup x table) + 1'],
    ignores: ['import Data.Maybe (fromJust)\nf x = x'],
  },
  {
    note: 'haskell/partial-functions',
    remark: 'match-the-value-in-the-equation',
    triggers: ['f xs\n  | null xs = 0\n  | otherwise = head xs'],
    ignores: ['f [] = 0'],
  },
  {
    note: 'haskell/partial-functions',
    remark: 'walk-the-list-instead-of-indexing-it',
    triggers: ['f xs = [xs !! i | i <- [0 .. length xs - 1]]'],
    ignores: ['f xs = xs !! 2'],
  },
  {
    note: 'haskell/partial-functions',
    remark: 'take-the-pair-apart-in-a-pattern',
    triggers: ['area size = fst size * snd size'],
    ignores: ['area (w, h) = w * h'],
  },
  {
    note: 'haskell/partial-functions',
    remark: 'leave-no-case-undefined',
    triggers: ['f 1 = "one"\nf _ = undefined'],
    ignores: ['f :: Int -> Int\nf n = undefined'],
  },
];
