export default [
  {
    note: 'swift/freelancer-rates',
    remark: 'rates-that-build-on-each-other',
    triggers: ['func workdaysIn(b: Double) -> Double { b / dailyRateFrom(hourlyRate: 1) }'],
    ignores: ['func workdaysIn(b: Double) -> Double { b / (rate * 8) }'],
  },
  {
    note: 'swift/freelancer-rates',
    remark: 'reuse-the-daily-rate',
    triggers: ['func workdaysIn(b: Double) -> Double { b / (rate * 8) }'],
    ignores: ['func workdaysIn(b: Double) -> Double { b / dailyRateFrom(hourlyRate: 1) }'],
  },
  {
    note: 'swift/freelancer-rates',
    remark: 'apply-the-discount-in-one-place',
    triggers: ['let a = 1 - d / 100\nlet b = 1 - d / 100'],
    ignores: ['func workdaysIn(b: Double) -> Double { b / dailyRateFrom(hourlyRate: 1) }'],
  },
  {
    note: 'swift/freelancer-rates',
    remark: 'name-the-numbers',
    triggers: ['func monthlyRateFrom(r: Double) -> Double { r * 22 }'],
    ignores: ['func workdaysIn(b: Double) -> Double { b / dailyRateFrom(hourlyRate: 1) }'],
  },
];
