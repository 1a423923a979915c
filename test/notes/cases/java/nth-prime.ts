export default [
  {
    note: 'java/nth-prime',
    remark: 'give-the-prime-test-a-method',
    triggers: ['void f() { while (more) { for (int d = 2; d * d <= n; d++) { check(n % d); } } }'],
    ignores: ['boolean isPrime(int n) { for (int d = 2; d * d <= n; d++) { check(n % d); } return true; }'],
  },
];
