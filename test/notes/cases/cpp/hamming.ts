export default [
  {
    note: 'cpp/hamming',
    remark: 'get-the-error-out-of-the-way-first',
    triggers: ['void f() { if (a.size() == b.size()) { for (;;) n++; } }'],
    ignores: ['void f() { if (a.size() != b.size()) throw e; }'],
  },
  {
    note: 'cpp/hamming',
    remark: 'count-the-differences-with-an-algorithm',
    triggers: ['void f() { for (size_t i = 0; i < n; i++) d += a[i] != b[i]; }'],
    ignores: ['void f() { return std::inner_product(a, b, c, 0); }'],
  },
  {
    note: 'cpp/hamming',
    remark: 'the-differences-counted-by-an-algorithm',
    triggers: ['void f() { return std::inner_product(a, b, c, 0, p, q); }'],
    ignores: ['void f() { g(); }'],
  },
];
