export default [
  {
    note: 'cpp/sieve',
    remark: 'mark-multiples-instead-of-dividing',
    triggers: ['void f() { if (n % p == 0) skip(); }'],
    ignores: ['void f() { marked[m] = true; }'],
  },
  {
    note: 'cpp/sieve',
    remark: 'start-at-the-square',
    triggers: ['void f() { for (int m = 2 * p; m <= n; m += p) mark(m); }'],
    ignores: ['void f() { for (int m = p * p; m <= n; m += p) mark(m); }'],
  },
  {
    note: 'cpp/sieve',
    remark: 'a-vector-is-enough-for-the-marks',
    triggers: ['void f() { std::map<int, bool> marked; }'],
    ignores: ['void f() { std::vector<bool> marked; }'],
  },
  {
    note: 'cpp/sieve',
    remark: 'crossing-off-from-the-square',
    triggers: ['void f() { for (int j = i * i; j <= n; j += i) marked[j] = true; }'],
    ignores: ['void f() { for (int j = 2; j <= n; ++j) g(j); }'],
  },
];
