export default [
  {
    note: 'csharp/cars-assemble',
    remark: 'reuse-productionrateperhour',
    triggers: ['class C { int WorkingItemsPerMinute(int s) => (int)(SuccessRate(s) * s / 60); }'],
    ignores: ['class C { double ProductionRatePerHour(int s) => SuccessRate(s) * s; }'],
  },
  {
    note: 'csharp/cars-assemble',
    remark: 'name-the-221',
    triggers: ['void F() { return 221 * speed; }'],
    ignores: ['void F() { const int CarsPerHour = 221; }'],
  },
  {
    note: 'csharp/cars-assemble',
    remark: 'one-bound-for-each-range',
    triggers: ['void F() { if (speed >= 5 && speed <= 8) return 0.9; }'],
    ignores: ['void F() { if (speed <= 8) return 0.9; }'],
  },
  {
    note: 'csharp/cars-assemble',
    remark: 'each-method-built-on-the-last',
    triggers: ['void F() { return (int)(ProductionRatePerHour(s) / 60); }'],
    ignores: ['void F() { return s / 60; }'],
  },
];
