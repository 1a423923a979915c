export default [
  {
    note: 'java/largest-series-product',
    remark: 'multiply-in-a-long',
    triggers: ['void f() { int product = 1; }'],
    ignores: ['void f() { long product = 1; }'],
  },
];
