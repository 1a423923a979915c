export default [
  {
    note: 'java/sieve',
    remark: 'cross-out-multiples-instead-of-dividing',
    triggers: ['boolean composite = n % p == 0;'],
    ignores: ['void f() { for (int m = p * p; m <= limit; m += p) { marked[m] = true; } }'],
  },
];
