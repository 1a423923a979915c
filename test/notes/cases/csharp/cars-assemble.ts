export default [
  {
    note: 'csharp/cars-assemble',
    remark: 'Reuse ProductionRatePerHour',
    triggers: ['class C { int WorkingItemsPerMinute(int s) => (int)(SuccessRate(s) * s / 60); }'],
    ignores: ['class C { double ProductionRatePerHour(int s) => SuccessRate(s) * s; }'],
  },
  {
    note: 'csharp/cars-assemble',
    remark: 'Name the 221',
    triggers: ['void F() { return 221 * speed; }'],
    ignores: ['void F() { const int CarsPerHour = 221; }'],
  },
  {
    note: 'csharp/cars-assemble',
    remark: 'One bound for each range',
    triggers: ['void F() { if (speed >= 5 && speed <= 8) return 0.9; }'],
    ignores: ['void F() { if (speed <= 8) return 0.9; }'],
  },
  {
    note: 'csharp/cars-assemble',
    remark: 'Each method built on the last',
    triggers: ['void F() { return (int)(ProductionRatePerHour(s) / 60); }'],
    ignores: ['void F() { return s / 60; }'],
  },
];
