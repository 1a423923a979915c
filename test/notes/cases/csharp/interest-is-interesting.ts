export default [
  {
    note: 'csharp/interest-is-interesting',
    remark: 'reuse-interestrate',
    triggers: ['class C { decimal Interest(decimal b) { if (b < 1000) return b; return 0; } }'],
    ignores: ['class C { float InterestRate(decimal b) { if (b < 1000) return 1; return 0; } }'],
  },
  {
    note: 'csharp/interest-is-interesting',
    remark: 'reuse-the-yearly-update',
    triggers: ['class C { int YearsBeforeDesiredBalance(decimal b) { b += Interest(b); return 1; } }'],
    ignores: ['class C { decimal AnnualBalanceUpdate(decimal b) => b + Interest(b); }'],
  },
  {
    note: 'csharp/interest-is-interesting',
    remark: 'reuse-interest',
    triggers: ['class C { decimal AnnualBalanceUpdate(decimal b) => b + b * (decimal)InterestRate(b); }'],
    ignores: ['class C { decimal AnnualBalanceUpdate(decimal b) => b + Interest(b); }'],
  },
  {
    note: 'csharp/interest-is-interesting',
    remark: 'test-before-the-first-year',
    triggers: ['void F() { do { years++; } while (b < target); }'],
    ignores: ['void F() { while (b < target) years++; }'],
  },
  {
    note: 'csharp/interest-is-interesting',
    remark: 'each-method-built-on-the-last',
    triggers: ['void F() { b = AnnualBalanceUpdate(b); }'],
    ignores: ['void F() { b += 1; }'],
  },
];
