export default [
  {
    note: 'csharp/sieve',
    remark: 'step-through-the-multiples-instead-of-dividing',
    triggers: ['void F() { var b = n % p == 0; }'],
    ignores: ['void F() { for (var m = p * p; m <= limit; m += p) marks[m] = true; }'],
  },
];
