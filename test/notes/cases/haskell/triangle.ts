export default [
  {
    note: 'haskell/triangle',
    remark: 'sorted-sides',
    triggers: ['sides = sort [a, b, c]'],
    ignores: ['valid a b c = a + b > c && b + c > a && a + c > b'],
  },
  {
    note: 'haskell/triangle',
    remark: 'sort-the-sides-first',
    triggers: ['valid a b c = a + b > c && b + c > a && a + c > b'],
    ignores: ['sides = sort [a, b, c]'],
  },
];
