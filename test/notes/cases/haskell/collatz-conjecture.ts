export default [
  {
    note: 'haskell/collatz-conjecture',
    remark: 'the-sequence-as-a-list',
    triggers: ['steps = length . takeWhile (/= 1) . iterate next'],
    ignores: ['collatz n = fmap (+ 1) (collatz (next n))'],
  },
  {
    note: 'haskell/collatz-conjecture',
    remark: 'check-the-input-once',
    triggers: ['collatz n = fmap (+ 1) (collatz (next n))'],
    ignores: ['steps = length . takeWhile (/= 1) . iterate next'],
  },
  {
    note: 'haskell/collatz-conjecture',
    remark: 'try-iterate',
    triggers: ['go n = if n == 1 then 0 else 1 + go (next n)'],
    ignores: ['steps = length . takeWhile (/= 1) . iterate next'],
  },
];
