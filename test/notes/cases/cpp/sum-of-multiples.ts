export default [
  {
    note: 'cpp/sum-of-multiples',
    remark: 'visit-each-number-once',
    triggers: ['void f() { std::set<int> seen; }', 'void f() { auto it = std::find(all.begin(), all.end(), n); }'],
    ignores: ['void f() { sum += n; }'],
  },
];
