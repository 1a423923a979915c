export default [
  {
    note: 'javascript/prime-factors',
    remark: 'stopping-at-the-square-root',
    triggers: ['while (d * d <= n) d++;'],
    ignores: ['while (n > 1) d++;'],
  },
  {
    note: 'javascript/prime-factors',
    remark: 'stop-when-what-is-left-must-be-prime',
    triggers: ['while (n > 1) d++;'],
    ignores: ['while (d * d <= n) d++;'],
  },
  {
    note: 'javascript/prime-factors',
    remark: 'no-test-for-primes-is-needed',
    triggers: ['if (isPrime(d) && n % d === 0) n /= d;'],
    ignores: ['if (n % d === 0) n /= d;'],
  },
];
