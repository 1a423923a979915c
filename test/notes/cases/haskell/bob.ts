export default [
  {
    note: 'haskell/bob',
    remark: 'guards-that-read-like-the-rules',
    triggers: ['f s\n  | yelling = "Whoa, chill out!"'],
    ignores: ['f s = if any isUpper s && not (any isLower s) then "Whoa, chill out!" else ""'],
  },
  {
    note: 'haskell/bob',
    remark: 'name-the-tests',
    triggers: ['f s = if any isUpper s && not (any isLower s) then "Whoa, chill out!" else ""'],
    ignores: ['f s\n  | yelling = "Whoa, chill out!"'],
  },
  {
    note: 'haskell/bob',
    remark: 'ask-for-the-suffix',
    triggers: ["isQuestion s = last s == '?'"],
    ignores: ['f s\n  | yelling = "Whoa, chill out!"'],
  },
];
