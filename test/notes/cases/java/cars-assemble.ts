export default [
  {
    note: 'java/cars-assemble',
    remark: 'write-the-calculation-once',
    triggers: [
      'double productionRatePerHour(int speed) { if (a) { return speed * N; } if (b) { return speed * N * 0.9; } return speed * N * 0.8; }',
    ],
    ignores: ['double productionRatePerHour(int speed) { return speed * N * successRate(speed); }'],
  },
  {
    note: 'java/cars-assemble',
    remark: 'name-the-cars-per-hour',
    triggers: ['int cars = speed * 221;'],
    ignores: ['int CARS_PER_HOUR = 221;'],
  },
  {
    note: 'java/cars-assemble',
    remark: 'give-the-success-rate-its-own-method',
    triggers: ['double productionRatePerHour(int speed) { return base * 0.77; }'],
    ignores: ['double successRate(int speed) { return 0.77; }'],
  },
  {
    note: 'java/cars-assemble',
    remark: 'the-hourly-rate-reused',
    triggers: ['int workingItemsPerMinute(int s) { return (int) productionRatePerHour(s) / 60; }'],
    ignores: ['int workingItemsPerMinute(int s) { return s * 3; }'],
  },
  {
    note: 'java/cars-assemble',
    remark: 'one-comparison-for-each-range',
    triggers: ['double f() { if (speed >= 5 && speed <= 8) return 0.9; return 1; }'],
    ignores: ['double f() { if (speed <= 8) return 0.9; return 1; }'],
  },
];
