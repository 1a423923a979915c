export default [
  {
    note: 'cpp/grains',
    remark: 'double-with-a-shift',
    triggers: [
      'void f() { return std::pow(2, n - 1); }',
      'long square(int n) { long g = 1; for (int i = 1; i < n; ++i) g *= 2; return g; }',
    ],
    ignores: ['void f() { return 1ULL << (n - 1); }'],
  },
  {
    note: 'cpp/grains',
    remark: 'look-at-the-total-in-binary',
    triggers: ['long total() { for (int i = 1; i <= 64; i++) sum += square(i); }'],
    ignores: ['long total() { return ~0ULL; }'],
  },
  {
    note: 'cpp/grains',
    remark: 'ask-for-64-bits-by-name',
    triggers: ['unsigned long square(int n);'],
    ignores: ['unsigned long long square(int n);'],
  },
  {
    note: 'cpp/grains',
    remark: 'check-that-the-square-is-on-the-board',
    triggers: ['void f() { return 1ULL << (n - 1); }'],
    ignores: ['void f() { if (n < 1 || n > 64) throw e; return 1ULL << (n - 1); }'],
  },
  {
    note: 'cpp/grains',
    remark: 'doubling-by-shifting',
    triggers: ['void f() { return 1ULL << (n - 1); }'],
    ignores: ['void f() { return n * 2; }'],
  },
];
