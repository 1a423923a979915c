export default [
  {
    note: 'csharp/collatz-conjecture',
    remark: 'count-the-step-in-one-place',
    triggers: ['class C { void F() { if (n % 2 == 0) { n /= 2; steps++; } else { n = 3 * n + 1; steps++; } } }'],
    ignores: ['class C { void F() { if (n % 2 == 0) { n /= 2; } else { n = 3 * n + 1; } } }'],
  },
  {
    note: 'csharp/collatz-conjecture',
    remark: 'the-odd-step-can-overflow',
    triggers: ['class C { void F() { n = 3 * n + 1; } }'],
    ignores: ['class C { void F() { long m = 3 * n + 1; } }'],
  },
  {
    note: 'csharp/collatz-conjecture',
    remark: 'one-loop-down-to-1',
    triggers: ['class C { void F() { while (n != 1) { n = Next(n); } } }'],
    ignores: ['class C { void F() { G(); } }'],
  },
];
