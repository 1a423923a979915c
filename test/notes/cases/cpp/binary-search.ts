export default [
  {
    note: 'cpp/binary-search',
    remark: 'search-without-copying-the-halves',
    triggers: ['void f() { std::vector<int> left(v.begin(), v.begin() + mid); }'],
    ignores: ['void f() { high = mid; }'],
  },
  {
    note: 'cpp/binary-search',
    remark: 'write-the-search-yourself',
    triggers: ['void f() { auto it = std::lower_bound(a, b, x); }'],
    ignores: ['void f() { int mid = low + (high - low) / 2; }'],
  },
];
