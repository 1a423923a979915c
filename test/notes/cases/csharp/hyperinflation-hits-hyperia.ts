export default [
  {
    note: 'csharp/hyperinflation-hits-hyperia',
    remark: 'use-checked-only-for-the-integers',
    triggers: ['class A { string DisplayGDP(float a, float b) => $"{checked(a * b)}"; }'],
    ignores: ['class A { string DisplayDenomination(long a, long b) => $"{checked(a * b)}"; }'],
  },
];
