export default [
  {
    note: 'java/collatz-conjecture',
    remark: 'leave-room-for-the-peaks',
    triggers: ['int next(int n) { return 3 * n + 1; }'],
    ignores: ['long next(long n) { return 3 * n + 1; }'],
  },
];
