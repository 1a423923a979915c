export default [
  {
    note: 'haskell/accumulate',
    remark: 'lazy-from-the-front',
    triggers: ['accumulate f (x : xs) = f x : accumulate f xs'],
    ignores: ['accumulate = map'],
  },
  {
    note: 'haskell/accumulate',
    remark: 'write-it-without-map',
    triggers: ['accumulate = map'],
    ignores: ['accumulate f (x : xs) = f x : accumulate f xs'],
  },
];
