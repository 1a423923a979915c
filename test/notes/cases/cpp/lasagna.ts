export default [
  {
    note: 'cpp/lasagna',
    remark: 'reuse-preparationtime',
    triggers: ['int elapsedTime(int n, int m) { return n * 2 + m; }'],
    ignores: ['int elapsedTime(int n, int m) { return preparationTime(n) + m; }'],
  },
  {
    note: 'cpp/lasagna',
    remark: 'reuse-oventime',
    ignores: ['void f() { return ovenTime() - minutes; }'],
    fixes: [['void f() { return 40 - minutes; }', 'void f() { return ovenTime() - minutes; }']],
  },
  {
    note: 'cpp/lasagna',
    remark: 'name-the-minutes-for-a-layer',
    triggers: ['void f() { return layers * 2; }', 'void f() { auto answer = 2 * count; }'],
    ignores: ['void f() { return layers * minutes_per_layer; }'],
  },
  {
    note: 'cpp/lasagna',
    remark: 'one-function-built-on-another',
    triggers: ['int elapsedTime(int n, int m) { return preparationTime(n) + m; }'],
    ignores: ['int elapsedTime(int n, int m) { return n * 2 + m; }'],
  },
];
