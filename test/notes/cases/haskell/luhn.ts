export default [
  {
    note: 'haskell/luhn',
    remark: 'alternating-with-cycle',
    triggers: ['f = zipWith ($) (cycle [id, double])', 'f (a : b : rest) = a + double b + f rest'],
    ignores: ['f ds = [if odd i then double d else d | (i, d) <- zip [0 ..] ds]'],
  },
  {
    note: 'haskell/luhn',
    remark: 'alternate-without-an-index',
    triggers: ['f ds = [if odd i then double d else d | (i, d) <- zip [0 ..] ds]'],
    ignores: ['f = zipWith ($) (cycle [id, double])'],
  },
];
