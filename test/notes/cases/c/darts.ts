export default [
  {
    note: 'c/darts',
    remark: 'the-distance-by-hypot',
    triggers: ['void f(void) { d = hypot(x, y); }'],
    ignores: ['void f(void) { d = sqrt(pow(x, 2) + pow(y, 2)); }'],
  },
  {
    note: 'c/darts',
    remark: 'squares-without-a-root',
    triggers: ['void f(void) { d = x * x + y * y; }'],
    ignores: ['void f(void) { d = sqrt(pow(x, 2) + pow(y, 2)); }'],
  },
  {
    note: 'c/darts',
    remark: 'measure-with-hypot',
    triggers: ['void f(void) { d = sqrt(pow(x, 2) + pow(y, 2)); }'],
    ignores: ['void f(void) { d = hypot(x, y); }'],
  },
  {
    note: 'c/darts',
    remark: 'check-one-bound-for-each-ring',
    triggers: ['void f(void) { if (d > 1 && d <= 5) return 5; }'],
    ignores: ['void f(void) { d = hypot(x, y); }'],
  },
];
