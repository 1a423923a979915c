export default [
  {
    note: 'csharp/grains',
    remark: 'double-with-a-shift',
    triggers: ['ulong F() => (ulong)Math.Pow(2, n - 1);'],
    ignores: ['ulong F() => 1UL << (n - 1);'],
  },
];
