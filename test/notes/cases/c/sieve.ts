export default [
  {
    note: 'c/sieve',
    remark: 'crossing-out-multiples',
    triggers: ['void f(void) { for (i = 2; i < n; i++) for (j = i * i; j < n; j += i) marked[j] = true; }'],
    ignores: ['void f(void) { if (n % p == 0) prime = false; }'],
  },
  {
    note: 'c/sieve',
    remark: 'cross-out-instead-of-dividing',
    triggers: ['void f(void) { if (n % p == 0) prime = false; }'],
    ignores: ['void f(void) { for (i = 2; i < n; i++) for (j = i * i; j < n; j += i) marked[j] = true; }'],
  },
  {
    note: 'c/sieve',
    remark: 'start-at-the-square',
    triggers: ['void f(void) { for (j = 2 * i; j < n; j += i) m[j] = 1; }'],
    ignores: ['void f(void) { for (i = 2; i < n; i++) for (j = i * i; j < n; j += i) marked[j] = true; }'],
  },
];
