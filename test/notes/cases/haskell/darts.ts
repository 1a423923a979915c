export default [
  {
    note: 'haskell/darts',
    remark: 'guards-for-the-rings',
    triggers: ['score x y\n  | d <= 1 = 10\n  | d <= 5 = 5\n  | d <= 10 = 1'],
    ignores: ['score x y = if sqrt x < 1 || sqrt x < 5 || sqrt x < 10 then 1 else 0'],
  },
  {
    note: 'haskell/darts',
    remark: 'work-out-the-distance-once',
    triggers: ['score x y = if sqrt x < 1 || sqrt x < 5 || sqrt x < 10 then 1 else 0'],
    ignores: ['score x y\n  | d <= 1 = 10\n  | d <= 5 = 5\n  | d <= 10 = 1'],
  },
];
