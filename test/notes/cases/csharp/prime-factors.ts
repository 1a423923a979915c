export default [
  {
    note: 'csharp/prime-factors',
    remark: 'no-primality-test-is-needed',
    triggers: ['class C { static bool IsPrime(long n) => G(n); }'],
    ignores: ['class C { static long[] Factors(long n) => G(n); }'],
  },
  {
    note: 'csharp/prime-factors',
    remark: 'what-is-left-is-prime',
    triggers: ['class C { void F() { var b = n % d == 0; } }'],
    ignores: ['class C { void F() { while (d * d <= n) { G(n % d); } } }'],
  },
];
