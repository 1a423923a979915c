export default [
  {
    note: 'haskell/grains',
    remark: 'a-power-for-each-square',
    triggers: ['square n = Just (2 ^ (n - 1))'],
    ignores: ['square n = fmap (* 2) (square (n - 1))'],
  },
  {
    note: 'haskell/grains',
    remark: 'go-straight-to-the-power',
    triggers: ['square n = fmap (* 2) (square (n - 1))'],
    ignores: ['square n = Just (2 ^ (n - 1))'],
  },
  {
    note: 'haskell/grains',
    remark: 'find-a-formula-for-the-total',
    triggers: ['total = sum (mapMaybe square [1 .. 64])'],
    ignores: ['square n = Just (2 ^ (n - 1))'],
  },
];
