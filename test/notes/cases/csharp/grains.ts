export default [
  {
    note: 'csharp/grains',
    remark: 'double-with-a-shift',
    triggers: ['ulong F() => (ulong)Math.Pow(2, n - 1);'],
    ignores: ['ulong F() => 1UL << (n - 1);'],
  },
  {
    note: 'csharp/grains',
    remark: 'doubling-by-shifting',
    triggers: ['class C { void F() { var g = 1UL << n; } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
  {
    note: 'csharp/grains',
    remark: 'look-at-the-total-in-binary',
    triggers: ['class C { ulong Total() { for (int i = 1; i <= 64; i++) sum += Square(i); return sum; } }'],
    ignores: ['class C { ulong Total() => ulong.MaxValue; }'],
  },
];
