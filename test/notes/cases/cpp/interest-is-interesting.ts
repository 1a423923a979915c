export default [
  {
    note: 'cpp/interest-is-interesting',
    remark: 'reuse-annual-balance-update',
    triggers: ['int years_until_desired_balance(double b, double t) { while (b < t) b += yearly_interest(b); }'],
    ignores: ['int years_until_desired_balance(double b, double t) { while (b < t) b = annual_balance_update(b); }'],
  },
  {
    note: 'cpp/interest-is-interesting',
    remark: 'stop-when-the-target-is-reached',
    triggers: [
      'void f() { while (balance <= target_balance) { years++; } }',
      'void f() { do { step(); } while (done < target_balance); }',
    ],
    ignores: ['void f() { while (balance < target_balance) { years++; } }'],
  },
  {
    note: 'cpp/interest-is-interesting',
    remark: 'name-the-rates',
    triggers: ['void f() { return 3.213; }'],
    ignores: ['void f() { const double overdraft_rate{3.213}; }'],
  },
  {
    note: 'cpp/interest-is-interesting',
    remark: 'one-year-at-a-time',
    triggers: ['void f() { balance = annual_balance_update(balance); }'],
    ignores: ['void f() { balance += 1; }'],
  },
];
