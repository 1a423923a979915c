export default [
  {
    note: 'cpp/sum-of-multiples',
    remark: 'visit-each-number-once',
    triggers: ['void f() { std::set<int> seen; }'],
    ignores: ['void f() { sum += n; }'],
  },
];
