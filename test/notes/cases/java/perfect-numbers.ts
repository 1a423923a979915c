export default [
  {
    note: 'java/perfect-numbers',
    remark: 'work-out-the-sum-once',
    triggers: ['int f() { if (n == sum()) return 0; else if (n < sum()) return 1; return 2; }'],
    ignores: ['int f() { if (n == sum) return 0; else if (n < sum) return 1; return 2; }'],
  },
];
