export default [
  {
    note: 'java/perfect-numbers',
    remark: 'work-out-the-sum-once',
    triggers: ['int f() { if (n == sum()) return 0; else if (n < sum()) return 1; return 2; }'],
    ignores: ['int f() { if (n == sum) return 0; else if (n < sum) return 1; return 2; }'],
  },
  {
    note: 'java/perfect-numbers',
    remark: 'divisors-in-pairs',
    triggers: ['int limit = (int) Math.sqrt(n);'],
    ignores: ['int limit = n / 2;'],
  },
  {
    note: 'java/perfect-numbers',
    remark: 'find-the-divisors-in-pairs',
    triggers: ['int limit = n / 2;'],
    ignores: ['int limit = (int) Math.sqrt(n);'],
  },
];
