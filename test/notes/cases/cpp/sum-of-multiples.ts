export default [
  {
    note: 'cpp/sum-of-multiples',
    remark: 'Visit each number once',
    triggers: ['void f() { std::set<int> seen; }'],
    ignores: ['void f() { sum += n; }'],
  },
];
