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
  {
    note: 'csharp/difference-of-squares',
    remark: 'the-formulas',
    triggers: ['class C { void F() { var s = n * (n + 1) * (2 * n + 1) / 6; } }'],
    ignores: ['class C { void F() { var s = xs.Sum(); } }'],
  },
  {
    note: 'csharp/difference-of-squares',
    remark: 'is-there-a-formula',
    triggers: ['class C { int F(int n) => Enumerable.Range(1, n).Sum(); }'],
    ignores: ['class C { int F(int n) => n * (n + 1) * (2 * n + 1) / 6; }'],
  },
];
