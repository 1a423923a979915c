export default [
  {
    note: 'haskell/acronym',
    remark: 'word-by-word',
    triggers: ['abbreviate = concatMap initials . words'],
    ignores: ["abbreviate s = [b | (a, b) <- zip (' ' : s) s, a == ' ']"],
  },
  {
    note: 'haskell/acronym',
    remark: 'work-word-by-word',
    triggers: ["abbreviate s = [b | (a, b) <- zip (' ' : s) s, a == ' ']"],
    ignores: ['abbreviate = concatMap initials . words'],
  },
];
