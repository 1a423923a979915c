export default [
  {
    note: 'haskell/nucleotide-count',
    remark: 'counting-with-the-maps-own-functions',
    triggers: ['counts = fromListWith (+) . map (\\n -> (n, 1))'],
    ignores: ['count n = length . filter (== n)'],
  },
  {
    note: 'haskell/nucleotide-count',
    remark: 'count-with-fromlistwith',
    triggers: ['count n = length . filter (== n)'],
    ignores: ['counts = fromListWith (+) . map (\\n -> (n, 1))'],
  },
  {
    note: 'haskell/nucleotide-count',
    remark: 'parse-first-then-count',
    triggers: ['f s = if all valid s then Right (count s) else Left s'],
    ignores: ['f s = count <$> traverse parse s\nparse c = Left [c]'],
  },
];
