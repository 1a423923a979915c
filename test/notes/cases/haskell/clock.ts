export default [
  {
    note: 'haskell/clock',
    remark: 'one-number-for-the-time',
    triggers: ['newtype Clock = Clock Int'],
    ignores: ['data Clock = Clock Int Int'],
  },
  {
    note: 'haskell/clock',
    remark: 'keep-the-time-as-one-number',
    triggers: ['data Clock = Clock Int Int'],
    ignores: ['newtype Clock = Clock Int'],
  },
];
