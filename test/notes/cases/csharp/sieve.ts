export default [
  {
    note: 'csharp/sieve',
    remark: 'step-through-the-multiples-instead-of-dividing',
    triggers: ['void F() { var b = n % p == 0; }'],
    ignores: ['void F() { for (var m = p * p; m <= limit; m += p) marks[m] = true; }'],
  },
  {
    note: 'csharp/sieve',
    remark: 'start-at-the-square',
    triggers: ['class C { void F() { for (var j = i * 2; j <= limit; j += i) marked[j] = true; } }'],
    ignores: ['class C { void F() { for (var j = i * i; j <= limit; j += i) marked[j] = true; } }'],
  },
];
