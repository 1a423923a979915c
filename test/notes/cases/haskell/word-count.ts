export default [
  {
    note: 'haskell/word-count',
    remark: 'counting-in-one-go',
    triggers: ['count = fromListWith (+) . map (\\w -> (w, 1))'],
    ignores: ['count = foldr addWord []'],
  },
  {
    note: 'haskell/word-count',
    remark: 'count-with-a-map',
    triggers: ['count = foldr addWord []'],
    ignores: ['count = fromListWith (+) . map (\\w -> (w, 1))'],
  },
];
