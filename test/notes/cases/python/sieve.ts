export default [
  {
    note: 'python/sieve',
    remark: 'cross-out-multiples-instead-of-dividing',
    triggers: ['composite = n % prime == 0'],
    ignores: ['multiples = range(p * p, limit + 1, p)'],
  },
  {
    note: 'python/sieve',
    remark: 'mark-numbers-instead-of-removing-them',
    triggers: ['numbers.remove(multiple)'],
    ignores: ['is_prime[multiple] = False'],
  },
  {
    note: 'python/sieve',
    remark: 'stepping-through-the-multiples',
    triggers: ['range(value, value, value)'],
    ignores: ['is_prime = all(n % d for d in range(2, n))'],
  },
];
