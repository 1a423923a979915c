export default [
  {
    note: 'cpp/darts',
    remark: 'let-hypot-give-the-distance',
    triggers: ['void f() { double d = std::sqrt(x * x + y * y); }'],
    ignores: ['void f() { double d = std::hypot(x, y); }'],
  },
];
