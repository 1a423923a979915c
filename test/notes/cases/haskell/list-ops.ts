export default [
  {
    note: 'haskell/list-ops',
    remark: 'built-on-the-folds',
    triggers: ['concat = foldr (++) []'],
    ignores: ['length (_ : xs) = 1 + length xs'],
  },
  {
    note: 'haskell/list-ops',
    remark: 'build-on-your-folds',
    triggers: ['length (_ : xs) = 1 + length xs'],
    ignores: ['concat = foldr (++) []'],
  },
];
