export default [
  {
    note: 'haskell/scrabble-score',
    remark: 'a-word-as-the-sum-of-its-letters',
    triggers: ['scoreWord = sum . map scoreLetter'],
    ignores: ['scoreWord = foldr (\\c n -> n + scoreLetter c) 0'],
  },
  {
    note: 'haskell/scrabble-score',
    remark: 'sum-the-letters',
    triggers: ['scoreWord = foldr (\\c n -> n + scoreLetter c) 0'],
    ignores: ['scoreWord = sum . map scoreLetter'],
  },
];
