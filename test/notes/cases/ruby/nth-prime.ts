export default [
  {
    note: 'ruby/nth-prime',
    remark: 'try-divisors-only-up-to-the-square-root',
    triggers: ['prime = primes.none? { |p| n % p == 0 }'],
    ignores: ['prime = (2..Integer.sqrt(n)).none? { |d| n % d == 0 }'],
  },
];
