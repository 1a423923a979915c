export default [
  {
    note: 'ruby/savings-account',
    remark: 'reuse-the-annual-update',
    triggers: [
      'def self.years_before_desired_balance(now, goal)\n  now += now * interest_rate(now) / 100 while now < goal\nend',
    ],
    ignores: [
      'def self.years_before_desired_balance(now, goal)\n  now = annual_balance_update(now) while now < goal\nend',
    ],
  },
  {
    note: 'ruby/savings-account',
    remark: 'check-the-balance-before-the-first-year',
    triggers: [
      'def self.years_before_desired_balance(now, goal)\n  loop do\n    now = grow(now)\n    break if now >= goal\n  end\nend',
    ],
    ignores: ['def self.years_before_desired_balance(now, goal)\n  now = grow(now) while now < goal\nend'],
  },
  {
    note: 'ruby/savings-account',
    remark: 'name-the-rates',
    triggers: ['def rate\n  1.621\nend'],
    ignores: ['MIDDLE_RATE = 1.621'],
  },
  {
    note: 'ruby/savings-account',
    remark: 'the-yearly-update-reused',
    triggers: ['def self.years_before_desired_balance(now, goal)\n  now = annual_balance_update(now)\nend'],
    ignores: ['def self.years_before_desired_balance(now, goal)\n  0\nend'],
  },
];
