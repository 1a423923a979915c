export default [
  {
    note: 'fsharp/cars-assemble',
    remark: 'rates-that-build-on-each-other',
    triggers: ['let workingItemsPerMinute s = int (productionRatePerHour s / 60.0)\n'],
    ignores: ['let productionRatePerHour s = 221.0 * float s\n'],
  },
  {
    note: 'fsharp/cars-assemble',
    remark: 'name-the-base-rate',
    triggers: ['let productionRatePerHour s = 221.0 * float s\n'],
    ignores: ['let workingItemsPerMinute s = int (productionRatePerHour s / 60.0)\n'],
  },
  {
    note: 'fsharp/cars-assemble',
    remark: 'let-the-order-do-half-the-work',
    triggers: ['let f s = if s >= 1 && s <= 4 then 1.0 elif s >= 5 && s <= 8 then 0.9 else 0.0\n'],
    ignores: ['let workingItemsPerMinute s = int (productionRatePerHour s / 60.0)\n'],
  },
];
