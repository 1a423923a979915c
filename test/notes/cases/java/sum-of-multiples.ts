export default [
  {
    note: 'java/sum-of-multiples',
    remark: 'ask-whether-any-factor-divides-it',
    triggers: ['void f() { for (int n = 1; n < limit; n++) { for (int d : set) { if (n % d == 0) { add(n); } } } }'],
    ignores: ['boolean f(int n) { for (int d : set) { if (n % d == 0) { return true; } } return false; }'],
  },
];
