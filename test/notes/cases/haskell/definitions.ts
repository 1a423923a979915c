export default [
  {
    note: 'haskell/definitions',
    remark: 'give-top-level-definitions-a-type',
    triggers: ['f :: Int -> Int\nf n = twice n\n\ntwice n = n * 2'],
    ignores: ['f :: Int -> Int\nf n = twice n\n  where twice m = m * 2'],
  },
  {
    note: 'haskell/definitions',
    remark: 'use-where-or-let-not-do',
    triggers: ['f n = do\n  let m = n * 2\n  m + 1'],
    ignores: ['f n = do\n  m <- g n\n  let k = m\n  h k'],
  },
  {
    note: 'haskell/definitions',
    remark: 'write-names-in-camelcase',
    triggers: ['word_count = 1'],
    ignores: ['wordCount = 1'],
  },
  {
    note: 'haskell/definitions',
    remark: 'pass-the-function-itself',
    triggers: ['f = map (\\x -> g 1 x)'],
    ignores: ['f = map (\\x -> g x x)'],
  },
  {
    note: 'haskell/definitions',
    remark: 'drop-the-parentheses-around-a-name',
    triggers: ['f x = g(x)'],
    ignores: ['f x = g (x + 1)'],
  },
  {
    note: 'haskell/definitions',
    remark: 'do-not-hide-the-preludes-names',
    triggers: ['f (head : tail) = head'],
    ignores: ['f (x : xs) = head xs'],
  },
  {
    note: 'haskell/definitions',
    remark: 'remove-the-tracing',
    triggers: ['import Debug.Trace (trace)'],
    ignores: ['import Data.List (sort)'],
  },
  {
    note: 'haskell/definitions',
    remark: 'leave-out-the-last-argument',
    triggers: ['total xs = foldr (+) 0 xs'],
    ignores: ['total xs = zip xs xs', 'count f = length . filter f'],
  },
  {
    note: 'haskell/definitions',
    remark: 'delete-the-code-in-comments',
    triggers: ['-- total xs = foldr (+) 0 xs\ntotal = sum'],
    ignores: ['-- The total of a list\ntotal = sum'],
  },
];
