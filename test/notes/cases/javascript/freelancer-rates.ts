export default [
  {
    note: 'javascript/freelancer-rates',
    remark: 'Name the hours and the days',
    triggers: ['const rate = hourly * 8;'],
    ignores: ['const HOURS_PER_DAY = 8;'],
  },
  {
    note: 'javascript/freelancer-rates',
    remark: 'Reuse dayRate',
    triggers: ['function daysInBudget(b, ratePerHour) { return b / (ratePerHour * 8); }'],
    ignores: ['function dayRate(ratePerHour) { return ratePerHour * 8; }'],
  },
  {
    note: 'javascript/freelancer-rates',
    remark: 'Get the leftover days with %',
    triggers: ['const rest = numDays - months * 22;'],
    ignores: ['const rest = numDays % 22;'],
  },
  {
    note: 'javascript/freelancer-rates',
    remark: 'Built on dayRate',
    triggers: ['const days = budget / dayRate(rate);'],
    ignores: ['const days = budget / (rate * 8);'],
  },
];
