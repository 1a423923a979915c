export default [
  {
    note: 'haskell/run-length-encoding',
    remark: 'runs-from-group',
    triggers: ['encode = concatMap run . group'],
    ignores: ['encode (x : xs) = go x 1 xs'],
  },
  {
    note: 'haskell/run-length-encoding',
    remark: 'let-group-find-the-runs',
    triggers: ['encode (x : xs) = go x 1 xs'],
    ignores: ['encode = concatMap run . group'],
  },
];
