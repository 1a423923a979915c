export default [
  {
    note: 'cpp/armstrong-numbers',
    remark: 'take-the-digits-with-arithmetic',
    triggers: ['void f() { int d = std::stoi(s.substr(i, 1)); }'],
    ignores: ['void f() { int d = n % 10; }'],
  },
];
