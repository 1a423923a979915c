export default [
  {
    note: 'go/cars-assemble',
    remark: 'reuse-the-hourly-rate',
    triggers: ['func CalculateWorkingCarsPerMinute(n int, r float64) int { return int(float64(n) * r / 100 / 60) }'],
    ignores: [
      'func CalculateWorkingCarsPerMinute(n int, r float64) int { return int(CalculateWorkingCarsPerHour(n, r) / 60) }',
    ],
  },
  {
    note: 'go/cars-assemble',
    remark: 'name-the-prices',
    triggers: ['func f() {\nreturn groups*95000 + rest*10000\n}'],
    ignores: ['const groupCost = 95000'],
  },
  {
    note: 'go/cars-assemble',
    remark: 'count-the-groups-with-and',
    triggers: ['func CalculateCost(n int) uint {\nfor n >= 10 {\nn -= 10\n}\n}'],
    ignores: ['func CalculateCost(n int) uint { return uint(n/10*a + n%10*b) }'],
  },
  {
    note: 'go/cars-assemble',
    remark: 'groups-and-leftovers',
    triggers: ['func f() {\nreturn n/10*a + n%10*b\n}'],
    ignores: ['func f() {\nreturn n * a\n}'],
  },
];
