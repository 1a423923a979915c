export default [
  {
    note: 'go/expenses',
    remark: 'built-from-the-filters',
    triggers: ['func TotalByPeriod(in []Record, p DaysPeriod) float64 { return sum(Filter(in, ByDaysPeriod(p))) }'],
    ignores: ['func TotalByPeriod(in []Record, p DaysPeriod) float64 { return total(in, p.From, p.To) }'],
  },
  {
    note: 'go/expenses',
    remark: 'build-the-totals-from-the-filters',
    triggers: ['func TotalByPeriod(in []Record, p DaysPeriod) float64 { return total(in, p.From, p.To) }'],
    ignores: ['func TotalByPeriod(in []Record, p DaysPeriod) float64 { return sum(Filter(in, ByDaysPeriod(p))) }'],
  },
];
