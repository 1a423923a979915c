export default [
  {
    note: 'csharp/hyper-optimized-telemetry',
    remark: 'fill-the-buffer-once',
    triggers: ['class A { void ToBuffer() { a.CopyTo(b, 1); c.CopyTo(b, 1); d.CopyTo(b, 1); } }'],
    ignores: ['class A { void ToBuffer() { a.CopyTo(b, 1); } }'],
  },
  {
    note: 'csharp/hyper-optimized-telemetry',
    remark: 'use-the-types-own-limits',
    triggers: ['void F() { var b = n <= 65535; }'],
    ignores: ['void F() { var b = n <= ushort.MaxValue; }'],
  },
  {
    note: 'csharp/hyper-optimized-telemetry',
    remark: 'show-where-the-prefixes-come-from',
    triggers: ['class A { void F() { prefix = 252; } }'],
    ignores: ['class A { const byte SignedInt = 252; }'],
  },
];
