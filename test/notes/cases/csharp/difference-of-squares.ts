export default [
  {
    note: 'csharp/difference-of-squares',
    remark: 'sum-a-range-or-use-the-formula',
    triggers: ['void F() { for (int i = 1; i <= max; i++) sum += i; }'],
    ignores: ['void F() { return Enumerable.Range(1, max).Sum(); }'],
  },
  {
    note: 'csharp/difference-of-squares',
    remark: 'built-from-the-two-sums',
    triggers: ['void F() { return CalculateSquareOfSum(n) - CalculateSumOfSquares(n); }'],
    ignores: ['void F() { return a - b; }'],
  },
];
