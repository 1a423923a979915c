export default [
  {
    note: 'haskell/isogram',
    remark: 'only-the-letters-count',
    triggers: ['letters = filter isAlpha'],
    ignores: ['letters = filter (`notElem` " -")'],
  },
  {
    note: 'haskell/isogram',
    remark: 'keep-the-letters',
    triggers: ['letters = filter (`notElem` " -")'],
    ignores: ['letters = filter isAlpha'],
  },
  {
    note: 'haskell/isogram',
    remark: 'compare-the-lists-themselves',
    triggers: ['f xs = length xs == length (nub xs)'],
    ignores: ['letters = filter isAlpha'],
  },
];
