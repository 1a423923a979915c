export default [
  {
    note: 'cpp/eliuds-eggs',
    remark: 'count-the-bits-yourself',
    triggers: ['void f() { return __builtin_popcount(n); }'],
    ignores: ['void f() { return n & 1; }'],
  },
  {
    note: 'cpp/eliuds-eggs',
    remark: 'count-without-the-text',
    triggers: ['void f() { std::string bits; }'],
    ignores: ['void f() { count += n & 1; }'],
  },
];
