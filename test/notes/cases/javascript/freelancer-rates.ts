export default [
  {
    note: 'javascript/freelancer-rates',
    remark: 'name-the-hours-and-the-days',
    triggers: ['const rate = hourly * 8;'],
    ignores: ['const HOURS_PER_DAY = 8;'],
  },
  {
    note: 'javascript/freelancer-rates',
    remark: 'reuse-dayrate',
    triggers: ['function daysInBudget(b, ratePerHour) { return b / (ratePerHour * 8); }'],
    ignores: ['function dayRate(ratePerHour) { return ratePerHour * 8; }'],
  },
  {
    note: 'javascript/freelancer-rates',
    remark: 'get-the-leftover-days-with',
    triggers: ['const rest = numDays - months * 22;'],
    ignores: ['const rest = numDays % 22;'],
  },
  {
    note: 'javascript/freelancer-rates',
    remark: 'built-on-dayrate',
    triggers: ['const days = budget / dayRate(rate);'],
    ignores: ['const days = budget / (rate * 8);'],
  },
];
