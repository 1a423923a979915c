export default [
  {
    note: 'go/prime-factors',
    remark: 'no-primality-test-is-needed',
    triggers: ['func isPrime(n int) bool { return n > 1 }'],
    ignores: ['func Factors(n int) {}'],
  },
  {
    note: 'go/prime-factors',
    remark: 'what-is-left-is-prime',
    triggers: ['func f() {\nfor n%d == 0 {\nn /= d\n}\n}'],
    ignores: ['func f() {\nfor d*d <= n && n%d == 0 {\nn /= d\n}\n}'],
  },
];
