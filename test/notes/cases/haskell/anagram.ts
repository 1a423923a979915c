export default [
  {
    note: 'haskell/anagram',
    remark: 'comparing-sorted-letters',
    triggers: ['same a b = sort a == sort b', 'same a b = MultiSet.fromList a == MultiSet.fromList b'],
    ignores: ['same a b = a `elem` permutations b'],
  },
  {
    note: 'haskell/anagram',
    remark: 'compare-the-sorted-letters',
    triggers: ['same a b = a `elem` permutations b'],
    ignores: ['same a b = sort a == sort b'],
  },
];
