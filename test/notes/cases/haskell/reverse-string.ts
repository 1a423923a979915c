export default [
  {
    note: 'haskell/reverse-string',
    remark: 'reversing-in-one-pass',
    triggers: ["reverseString = foldl' (flip (:)) []"],
    ignores: ['reverseString (x : xs) = reverseString xs ++ [x]'],
  },
  {
    note: 'haskell/reverse-string',
    remark: 'leave-out-the-argument',
    triggers: ['reverseString str = reverse str'],
    ignores: ["reverseString = foldl' (flip (:)) []"],
  },
  {
    note: 'haskell/reverse-string',
    remark: 'take-from-the-front',
    triggers: ['reverseString s = last s : reverseString (init s)'],
    ignores: ["reverseString = foldl' (flip (:)) []"],
  },
];
