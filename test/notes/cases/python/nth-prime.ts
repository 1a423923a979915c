export default [
  {
    note: 'python/nth-prime',
    remark: 'try-only-the-primes-up-to-the-square-root',
    triggers: ['for p in primes:\n    if n % p == 0:\n        break'],
    ignores: ['for p in primes:\n    if p * p > n or n % p == 0:\n        break'],
  },
  {
    note: 'python/nth-prime',
    remark: 'keep-only-the-prime-that-you-need',
    triggers: ['last = [next(primes) for _ in range(number)][-1]'],
    ignores: ['last = next(islice(primes, number - 1, None))'],
  },
];
