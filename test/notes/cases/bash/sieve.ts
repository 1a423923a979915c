export default [
  {
    note: 'bash/sieve',
    remark: 'crossing-out-multiples',
    triggers: ['for ((i = 2; i <= n; i++)); do for ((j = i * i; j <= n; j += i)); do m[j]=1; done; done'],
    ignores: ['(( n % i == 0 )) && return 1'],
  },
  {
    note: 'bash/sieve',
    remark: 'cross-out-instead-of-dividing',
    triggers: ['(( n % i == 0 )) && return 1'],
    ignores: ['for ((i = 2; i <= n; i++)); do for ((j = i * i; j <= n; j += i)); do m[j]=1; done; done'],
  },
  {
    note: 'bash/sieve',
    remark: 'start-at-the-square',
    triggers: ['for ((j = 2 * i; j <= n; j += i)); do m[j]=1; done'],
    ignores: ['for ((i = 2; i <= n; i++)); do for ((j = i * i; j <= n; j += i)); do m[j]=1; done; done'],
  },
];
