export default [
  {
    note: 'ruby/sieve',
    remark: 'cross-out-multiples-instead-of-dividing',
    triggers: ['numbers.reject! { |n| n % prime == 0 }'],
    ignores: ['(prime * prime).step(limit, prime) { |n| marks[n] = true }'],
  },
  {
    note: 'ruby/sieve',
    remark: 'stepping-through-the-multiples',
    triggers: ['multiples = (4..limit).step(2)'],
    ignores: ['multiples = (4..limit).to_a'],
  },
  {
    note: 'ruby/sieve',
    remark: 'mark-numbers-instead-of-removing-them',
    triggers: ['multiples.each { |n| candidates.delete(n) }'],
    ignores: ['multiples.each { |n| is_prime[n] = false }'],
  },
];
