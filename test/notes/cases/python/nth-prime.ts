export default [
  {
    note: 'python/nth-prime',
    remark: 'try-only-the-primes-up-to-the-square-root',
    triggers: ['for p in primes:\n    if n % p == 0:\n        break'],
    ignores: ['for p in primes:\n    if p * p > n or n % p == 0:\n        break'],
  },
];
