export default [
  {
    note: 'cpp/luhn',
    remark: 'add-the-digits-up-as-you-go',
    triggers: ['void f() { std::vector<int> digits; }', 'void f() { s.erase(i, 1); }'],
    ignores: ['void f() { sum += d; }'],
  },
];
