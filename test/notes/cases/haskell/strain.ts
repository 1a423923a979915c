export default [
  {
    note: 'haskell/strain',
    remark: 'one-function-in-terms-of-the-other',
    triggers: ['discard p = keep (not . p)', 'keep p = discard (not . p)'],
    ignores: ['discard p xs = [x | x <- xs, not (p x)]'],
  },
  {
    note: 'haskell/strain',
    remark: 'define-one-through-the-other',
    triggers: ['discard p xs = [x | x <- xs, not (p x)]'],
    ignores: ['discard p = keep (not . p)'],
  },
  {
    note: 'haskell/strain',
    remark: 'compose-with-not',
    triggers: ['discard p = keep (\\x -> not (p x))'],
    ignores: ['discard p = keep (not . p)'],
  },
];
