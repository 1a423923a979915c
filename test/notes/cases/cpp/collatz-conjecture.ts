export default [
  {
    note: 'cpp/collatz-conjecture',
    remark: 'the-odd-step-can-overflow',
    triggers: ['void f() { n = 3 * n + 1; }'],
    ignores: ['void f() { long long n = 1; n = 3 * n + 1; }'],
  },
  {
    note: 'cpp/collatz-conjecture',
    remark: 'count-the-step-in-one-place',
    triggers: ['void f() { if (even) { n /= 2; steps++; } else { n *= 3; steps++; } }'],
    ignores: ['void f() { if (even) { n /= 2; } else { n *= 3; } steps++; }'],
  },
];
